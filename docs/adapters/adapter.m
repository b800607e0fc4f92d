function adapter()
% An example adapter that answers all 16 operations, in GNU Octave 7 or later, or MATLAB.
%
%   dslconform verify -- octave-cli --quiet --no-init-file --no-history --path docs/adapters --eval adapter
%   dslconform verify -- matlab -sd docs/adapters -batch adapter
%
% MATLAB is untested. This is a function file, so it is called by name: given only its path, Octave runs nothing.
% Without --no-history, Octave 7 may print a harmless error as it exits.
% To check your own program, call your code from calculate.

    read_line = line_reader();
    request_line = read_line();
    while ischar(request_line)
        fprintf('%s\n', answer_line(jsondecode(request_line)));
        if is_octave()
            fflush(stdout);
        end
        request_line = read_line();
    end
end

%% The protocol

function yes = is_octave()
    yes = exist('OCTAVE_VERSION', 'builtin') ~= 0;
end

function read_line = line_reader()
% A function that gives the next line of standard input, or [] at its end.
    if is_octave()
        read_line = @read_octave_line;
    else
        % MATLAB refuses input() under -batch, so Java reads for it.
        reader = javaObject('java.util.Scanner', java.lang.System.in);
        read_line = @() read_java_line(reader);
    end
end

function text = read_octave_line()
% fgetl(stdin) would hang: it looks past the newline, and the next request only comes after our answer.
    try
        text = input('', 's');
    catch
        text = [];  % input() reports the end of the input as an error.
    end
end

function text = read_java_line(reader)
    text = [];
    if reader.hasNextLine()
        text = char(reader.nextLine());
    end
end

function text = answer_line(request)
% The answer to one request, as a line of JSON.
    try
        out = calculate(request.op, request.in);
        if isempty(out)
            body = '"unsupported":true';
        else
            body = ['"out":' encode_outputs(out)];
        end
    catch failure
        body = ['"error":' jsonencode(failure.message)];
    end
    text = ['{"id":' jsonencode(request.id) ',' body '}'];
end

function text = encode_outputs(out)
% Octave's jsonencode writes 1e-17 as 0, so the numbers go through sprintf.
    names = fieldnames(out);
    members = cell(1, numel(names));
    for k = 1:numel(names)
        value = out.(names{k});
        if islogical(value)
            members{k} = sprintf('"%s":%s', names{k}, jsonencode(value));
        elseif isreal(value) && isfinite(value)
            members{k} = sprintf('"%s":%.17g', names{k}, value);
        else
            error('adapter:result', '%s is not a finite real number', names{k});
        end
    end
    text = ['{' strjoin(members, ',') '}'];
end

function out = calculate(op, q)
% Turns a request's "in" into an answer's "out", or into [] for an unknown operation.
    switch op
        case 'filter'
            out.gain = filter_gain(q.f_hz, q.symbol_rate_hz);
        case 'snr_gap'
            out.gap_db = snr_gap_db(q.coding_gain_db, q.margin_db);
        case 'line_gain'
            out.power_gain = line_power_gain(q.attenuation_db_per_km, q.length_m);
        case 'next'
            out.noise_w_per_hz = next_noise_w_per_hz(q.psd_w_per_hz, q.f_hz, q.npsl_db, q.victim_ohm, q.disturber_ohm);
        case 'fext'
            out.noise_w_per_hz = fext_noise_w_per_hz(q.psd_w_per_hz, q.f_hz, q.fpsl_db, q.victim_ohm, ...
                q.disturber_ohm, q.attenuation_db_per_km, q.length_m);
        case 'noise'
            out.noise_w_per_hz = total_noise_w_per_hz(q.receiver, q.synchronous, q.next_w_per_hz, q.fext_w_per_hz);
        case 'tone_capacity'
            out.capacity_bits = tone_capacity_bits(q.psd_w_per_hz, q.power_gain, q.noise_w_per_hz, q.gap_db);
        case 'truncate'
            out.bits = truncated_bits(q.capacity_bits);
        case 'tone_bits'
            out.bits = truncated_bits(tone_capacity_bits(q.psd_w_per_hz, q.power_gain, q.noise_w_per_hz, q.gap_db));
        case 'annex_a_rate'
            out.rate_bps = annex_a_rate_bps(q.bits);
        case 'annex_c_rate'
            out.rate_bps = annex_c_rate_bps(q.annex, q.next_bits, q.fext_bits);
        case 'isdn_verdict'
            out.compatible = isdn_compatible(q.snr_db);
        case 'parameters'
            out = adsl_parameters(q.system, q.direction);
        case 'crosstalk_loss'
            out = crosstalk_loss(q.placement);
        case 'isdn_snr'
            out.snr_db = isdn_snr_db(q, q.signal);
        case 'adsl_rate'
            out.rate_bps = adsl_rate_bps(q, q.system, q.annex);
        otherwise
            out = [];
    end
end

%% The single formulas. Those that depend on frequency work element by element.

function ratio = power_ratio(decibels)
    ratio = 10 .^ (decibels / 10);
end

function gain = filter_gain(f_hz, symbol_rate_hz)
% Clause 1.2: the roll-off filter, as an amplitude.
    gain = (f_hz <= symbol_rate_hz) .* (1 + cos(pi * f_hz / symbol_rate_hz)) / 2;
end

function bits = tone_capacity_bits(psd_w_per_hz, power_gain, noise_w_per_hz, gap_db)
% Clause 1.3: each tone's capacity, not truncated.
    bits = log2(1 + psd_w_per_hz .* power_gain ./ (noise_w_per_hz * power_ratio(gap_db)));
end

function gap_db = snr_gap_db(coding_gain_db, margin_db)
% Clause 1.4: the effective SNR gap.
    gap_db = 9.75 - coding_gain_db + margin_db;
end

function gain = line_power_gain(attenuation_db_per_km, length_m)
% Clause 5.1: the share of the power that reaches the far end.
    gain = power_ratio(-attenuation_db_per_km * length_m / 1000);
end

function noise_w_per_hz = next_noise_w_per_hz(psd_w_per_hz, f_hz, npsl_db, victim_ohm, disturber_ohm)
% Clause 2.1: near-end crosstalk.
    coupling = power_ratio(-npsl_db) * (f_hz / 160e3) .^ 1.5;
    noise_w_per_hz = psd_w_per_hz * (victim_ohm / disturber_ohm) .* coupling;
end

function noise_w_per_hz = fext_noise_w_per_hz(psd_w_per_hz, f_hz, fpsl_db, victim_ohm, disturber_ohm, ...
        attenuation_db_per_km, length_m)
% Clause 2.2: far-end crosstalk.
    coupling = power_ratio(-fpsl_db) * (length_m / 1000) * (f_hz / 160e3) .^ 2;
    power_gain = line_power_gain(attenuation_db_per_km, length_m);
    noise_w_per_hz = psd_w_per_hz * (victim_ohm / disturber_ohm) .* power_gain .* coupling;
end

function noise_w_per_hz = total_noise_w_per_hz(receiver, synchronous, next_w_per_hz, fext_w_per_hz)
% Clauses 2.3, 3.1, 4.1 and 4.5: the noise that a receiver gets, with the background.
    background_w_per_hz = 1e-17;
    if ~synchronous
        noise_w_per_hz = next_w_per_hz + fext_w_per_hz + background_w_per_hz;
        return
    end
    switch receiver
        case {'isdn', 'annex-c-fext'}
            noise_w_per_hz = fext_w_per_hz + background_w_per_hz;
        case 'annex-c-next'
            noise_w_per_hz = next_w_per_hz + background_w_per_hz;
        case 'annex-a'
            noise_w_per_hz = max(next_w_per_hz, fext_w_per_hz) + background_w_per_hz;
        otherwise
            error('adapter:input', 'unknown receiver %s', receiver);
    end
end

function compatible = isdn_compatible(snr_db)
% Clause 3.3: whether ISDN has the SNR that it needs.
    compatible = snr_db >= 26.46;
end

function adsl = adsl_parameters(system_name, direction)
% Clause 4.2: a column of table 1.
    switch [system_name ' ' direction]
        case {'g992.1 upstream', 'g992.2 upstream'}
            adsl = struct('psd_dbm_per_hz', -38, 'margin_db', 4, 'first_tone', 6, 'last_tone', 31);
        case 'g992.1 downstream'
            adsl = struct('psd_dbm_per_hz', -40, 'margin_db', 6, 'first_tone', 33, 'last_tone', 255);
        case 'g992.2 downstream'
            adsl = struct('psd_dbm_per_hz', -40, 'margin_db', 4, 'first_tone', 33, 'last_tone', 127);
        otherwise
            error('adapter:input', 'table 1 has no column for %s %s', system_name, direction);
    end
    adsl.ohm = 100;
    adsl.coding_gain_db = 3;
    adsl.spacing_hz = 4312.5;
end

function bits = truncated_bits(capacity_bits)
% Clause 4.3: each tone's load.
    bits = (capacity_bits >= 2) .* min(floor(capacity_bits), 8);
end

function rate_bps = annex_a_rate_bps(bits)
% Clause 4.4: the rate of one bitmap.
    rate_bps = 4000 * bits;
end

function rate_bps = annex_c_rate_bps(annex, next_bits, fext_bits)
% Clauses 4.6 and 4.7: the rate of both bitmaps (DBM), or of the FEXT bitmap alone (FBM).
    switch annex
        case 'c-dbm'
            rate_bps = 4000 * (next_bits * 214 / 340 + fext_bits * 126 / 340);
        case 'c-fbm'
            rate_bps = 4000 * fext_bits * 126 / 340;
        otherwise
            error('adapter:input', 'unknown annex %s', annex);
    end
end

function loss = crosstalk_loss(placement)
% Clauses 6.2 and 6.3: tables 2 and 3.
    switch placement
        case 'unrestricted'
            loss = struct('disturbers', 5, 'npsl_db', 50, 'fpsl_db', 51.5);
        case 'adjacent-quad'
            loss = struct('disturbers', 4, 'npsl_db', 55, 'fpsl_db', 52);
        otherwise
            error('adapter:input', 'unknown placement %s', placement);
    end
end

%% The two whole calculations. Frequencies are columns, as jsondecode makes a curve's values.

function values = curve_at(curve, f_hz)
% Clause 3.2: a curve is a straight line between two values, in its own unit.
    position = f_hz / curve.step_hz;
    k = min(floor(position), numel(curve.values) - 2);
    fraction = position - k;
    values = curve.values(k + 1) .* (1 - fraction) + curve.values(k + 2) .* fraction;
end

function [power_gain, noise_w_per_hz] = loop_gain_and_noise(loop, f_hz, receiver, victim_ohm)
% Clauses 5.1 and 2.1 to 2.3: NEXT comes from the opposite direction, and FEXT from the victim's own.
    opposite = struct('downstream', 'upstream', 'upstream', 'downstream');
    disturber = loop.disturber;
    near_psd_w_per_hz = curve_at(disturber.(opposite.(loop.direction)), f_hz);
    far_psd_w_per_hz = curve_at(disturber.(loop.direction), f_hz);
    attenuation_db_per_km = curve_at(loop.cable, f_hz);

    next_w_per_hz = next_noise_w_per_hz(near_psd_w_per_hz, f_hz, loop.npsl_db, victim_ohm, disturber.ohm);
    fext_w_per_hz = fext_noise_w_per_hz(far_psd_w_per_hz, f_hz, loop.fpsl_db, victim_ohm, disturber.ohm, ...
        attenuation_db_per_km, loop.length_m);
    power_gain = line_power_gain(attenuation_db_per_km, loop.length_m);
    noise_w_per_hz = total_noise_w_per_hz(receiver, disturber.synchronous, next_w_per_hz, fext_w_per_hz);
end

function snr_db = isdn_snr_db(loop, signal)
% Clause 1.1: ISDN's SNR behind a linear equaliser, by the trapezoid rule.
    symbol_rate_hz = 320e3;
    isdn_ohm = 110;
    max_step_hz = 4312.5;  % Clause 3.2.
    f_hz = linspace(0, symbol_rate_hz, ceil(symbol_rate_hz / max_step_hz) + 1).';
    [power_gain, noise_w_per_hz] = loop_gain_and_noise(loop, f_hz, 'isdn', isdn_ohm);
    weight = filter_gain(f_hz, symbol_rate_hz) .^ 2;
    signal_w = trapz(f_hz, 4 * curve_at(signal, f_hz) .* weight);
    noise_w = trapz(f_hz, noise_w_per_hz ./ power_gain .* weight);
    snr_db = 10 * log10(signal_w / noise_w);
end

function bits = bitmap_bits(loop, system_name, receiver)
% Clauses 1.3 and 4.3: the sum of the tones' loads, each truncated on its own.
    adsl = adsl_parameters(system_name, loop.direction);
    f_hz = (adsl.first_tone:adsl.last_tone).' * adsl.spacing_hz;
    psd_w_per_hz = power_ratio(adsl.psd_dbm_per_hz) / 1000;
    gap_db = snr_gap_db(adsl.coding_gain_db, adsl.margin_db);
    [power_gain, noise_w_per_hz] = loop_gain_and_noise(loop, f_hz, receiver, adsl.ohm);
    bits = sum(truncated_bits(tone_capacity_bits(psd_w_per_hz, power_gain, noise_w_per_hz, gap_db)));
end

function rate_bps = adsl_rate_bps(loop, system_name, annex)
% Clauses 4.4, 4.6 and 4.7: ADSL's aggregate rate.
    if strcmp(annex, 'a')
        rate_bps = annex_a_rate_bps(bitmap_bits(loop, system_name, 'annex-a'));
    else
        next_bits = bitmap_bits(loop, system_name, 'annex-c-next');
        fext_bits = bitmap_bits(loop, system_name, 'annex-c-fext');
        rate_bps = annex_c_rate_bps(annex, next_bits, fext_bits);
    end
end
