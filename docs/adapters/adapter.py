"""An example adapter that answers all 16 operations, in Python 3.9 or later.

    dslconform verify -- python3 docs/adapters/adapter.py

To check your own program, keep OPERATIONS and what follows it, and call your code from there.
"""

import json
import math
import sys
from typing import Any, Callable, NamedTuple

Json = dict[str, Any]

UNCODED_GAP_DB = 9.75
BACKGROUND_W_PER_HZ = 1e-17
CROSSTALK_REFERENCE_HZ = 160e3

ISDN_OHM = 110.0
ISDN_SYMBOL_RATE_HZ = 320e3
ISDN_REQUIRED_SNR_DB = 26.46
ISDN_PANELS = 148  # Even, for Simpson's rule. The step is 2162 Hz, and clause 3.2 allows 4312.5 Hz.

ADSL_SYMBOLS_PER_S = 4000
MIN_TONE_BITS = 2
MAX_TONE_BITS = 8
NEXT_SYMBOL_SHARE = 214 / 340
FEXT_SYMBOL_SHARE = 126 / 340

OPPOSITE = {"downstream": "upstream", "upstream": "downstream"}


class AdslParameters(NamedTuple):
    """A column of table 1 (clause 4.2)."""

    psd_dbm_per_hz: float
    margin_db: float
    first_tone: int
    last_tone: int
    ohm: float = 100.0
    coding_gain_db: float = 3.0
    spacing_hz: float = 4312.5


ADSL_PARAMETERS = {
    ("g992.1", "upstream"): AdslParameters(psd_dbm_per_hz=-38, margin_db=4, first_tone=6, last_tone=31),
    ("g992.1", "downstream"): AdslParameters(psd_dbm_per_hz=-40, margin_db=6, first_tone=33, last_tone=255),
    ("g992.2", "upstream"): AdslParameters(psd_dbm_per_hz=-38, margin_db=4, first_tone=6, last_tone=31),
    ("g992.2", "downstream"): AdslParameters(psd_dbm_per_hz=-40, margin_db=4, first_tone=33, last_tone=127),
}

# Tables 2 and 3 (clauses 6.2 and 6.3).
CROSSTALK_LOSSES = {
    "unrestricted": {"disturbers": 5, "npsl_db": 50.0, "fpsl_db": 51.5},
    "adjacent-quad": {"disturbers": 4, "npsl_db": 55.0, "fpsl_db": 52.0},
}


# The single formulas. Their arguments are named as the protocol's fields, so that ** can pass a question in.


def power_ratio(db: float) -> float:
    """Decibels as a ratio of powers."""
    return math.pow(10, db / 10)


def filter_gain(f_hz: float, symbol_rate_hz: float) -> float:
    """Clause 1.2: the roll-off filter, as an amplitude."""
    if f_hz > symbol_rate_hz:
        return 0.0
    return (1 + math.cos(math.pi * f_hz / symbol_rate_hz)) / 2


def tone_capacity_bits(psd_w_per_hz: float, power_gain: float, noise_w_per_hz: float, gap_db: float) -> float:
    """Clause 1.3: one tone's capacity, not truncated."""
    return math.log2(1 + psd_w_per_hz * power_gain / (noise_w_per_hz * power_ratio(gap_db)))


def snr_gap_db(coding_gain_db: float, margin_db: float) -> float:
    """Clause 1.4: the effective SNR gap."""
    return UNCODED_GAP_DB - coding_gain_db + margin_db


def line_power_gain(attenuation_db_per_km: float, length_m: float) -> float:
    """Clause 5.1: the share of the power that reaches the far end."""
    return power_ratio(-attenuation_db_per_km * length_m / 1000)


def next_noise_w_per_hz(
    psd_w_per_hz: float, f_hz: float, npsl_db: float, victim_ohm: float, disturber_ohm: float
) -> float:
    """Clause 2.1: near-end crosstalk."""
    coupling = power_ratio(-npsl_db) * math.pow(f_hz / CROSSTALK_REFERENCE_HZ, 1.5)
    return psd_w_per_hz * (victim_ohm / disturber_ohm) * coupling


def fext_noise_w_per_hz(
    psd_w_per_hz: float, f_hz: float, fpsl_db: float, victim_ohm: float, disturber_ohm: float,
    attenuation_db_per_km: float, length_m: float,
) -> float:
    """Clause 2.2: far-end crosstalk."""
    coupling = power_ratio(-fpsl_db) * (length_m / 1000) * (f_hz / CROSSTALK_REFERENCE_HZ) ** 2
    return psd_w_per_hz * (victim_ohm / disturber_ohm) * line_power_gain(attenuation_db_per_km, length_m) * coupling


def total_noise_w_per_hz(receiver: str, synchronous: bool, next_w_per_hz: float, fext_w_per_hz: float) -> float:
    """Clauses 2.3, 3.1, 4.1 and 4.5: the noise that a receiver gets, with the background."""
    if not synchronous:
        return next_w_per_hz + fext_w_per_hz + BACKGROUND_W_PER_HZ
    heard_w_per_hz = {
        "isdn": fext_w_per_hz,
        "annex-a": max(next_w_per_hz, fext_w_per_hz),
        "annex-c-next": next_w_per_hz,
        "annex-c-fext": fext_w_per_hz,
    }
    return heard_w_per_hz[receiver] + BACKGROUND_W_PER_HZ


def isdn_compatible(snr_db: float) -> bool:
    """Clause 3.3: whether ISDN has the SNR that it needs."""
    return snr_db >= ISDN_REQUIRED_SNR_DB


def truncated_bits(capacity_bits: float) -> int:
    """Clause 4.3: the load of a tone with this capacity."""
    if capacity_bits < MIN_TONE_BITS:
        return 0
    return min(math.floor(capacity_bits), MAX_TONE_BITS)


def annex_a_rate_bps(bits: float) -> float:
    """Clause 4.4: the rate of one bitmap."""
    return ADSL_SYMBOLS_PER_S * bits


def annex_c_rate_bps(annex: str, next_bits: float, fext_bits: float) -> float:
    """Clauses 4.6 and 4.7: the rate of both bitmaps (DBM), or of the FEXT bitmap alone (FBM)."""
    next_share = {"c-dbm": NEXT_SYMBOL_SHARE, "c-fbm": 0.0}[annex]
    return ADSL_SYMBOLS_PER_S * (next_bits * next_share + fext_bits * FEXT_SYMBOL_SHARE)


# The two whole calculations. `loop` holds the fields that the protocol calls by that name.


def curve_at(curve: Json, f_hz: float) -> float:
    """Clause 3.2: a curve is a straight line between two values, in its own unit."""
    values: list[float] = curve["values"]
    position: float = f_hz / curve["step_hz"]
    k = min(int(position), len(values) - 2)
    fraction = position - k
    return values[k] * (1 - fraction) + values[k + 1] * fraction


def loop_power_gain(loop: Json, f_hz: float) -> float:
    """Clause 5.1, for the loop's cable."""
    return line_power_gain(curve_at(loop["cable"], f_hz), loop["length_m"])


def loop_noise_w_per_hz(loop: Json, f_hz: float, receiver: str, victim_ohm: float) -> float:
    """Clauses 2.1 to 2.3: NEXT comes from the opposite direction, and FEXT from the victim's own."""
    disturber, direction = loop["disturber"], loop["direction"]
    next_w_per_hz = next_noise_w_per_hz(
        curve_at(disturber[OPPOSITE[direction]], f_hz), f_hz, loop["npsl_db"], victim_ohm, disturber["ohm"]
    )
    fext_w_per_hz = fext_noise_w_per_hz(
        curve_at(disturber[direction], f_hz), f_hz, loop["fpsl_db"], victim_ohm, disturber["ohm"],
        curve_at(loop["cable"], f_hz), loop["length_m"],
    )
    return total_noise_w_per_hz(receiver, disturber["synchronous"], next_w_per_hz, fext_w_per_hz)


def simpson(integrand: Callable[[float], float], end_hz: float, panels: int) -> float:
    """The integral from 0 to end_hz by Simpson's rule, over an even number of panels."""
    step_hz = end_hz / panels
    inner = sum((4 if k % 2 else 2) * integrand(k * step_hz) for k in range(1, panels))
    return (integrand(0) + inner + integrand(end_hz)) * step_hz / 3


def isdn_snr_db(loop: Json, signal: Json) -> float:
    """Clause 1.1: ISDN's SNR behind a linear equaliser."""

    def signal_w_per_hz(f_hz: float) -> float:
        return 4 * curve_at(signal, f_hz) * filter_gain(f_hz, ISDN_SYMBOL_RATE_HZ) ** 2

    def noise_w_per_hz(f_hz: float) -> float:
        received_w_per_hz = loop_noise_w_per_hz(loop, f_hz, "isdn", ISDN_OHM)
        return received_w_per_hz / loop_power_gain(loop, f_hz) * filter_gain(f_hz, ISDN_SYMBOL_RATE_HZ) ** 2

    signal_w = simpson(signal_w_per_hz, ISDN_SYMBOL_RATE_HZ, ISDN_PANELS)
    noise_w = simpson(noise_w_per_hz, ISDN_SYMBOL_RATE_HZ, ISDN_PANELS)
    return 10 * math.log10(signal_w / noise_w)


def bitmap_bits(loop: Json, system: str, receiver: str) -> int:
    """Clauses 1.3 and 4.3: the sum of the tones' loads, each truncated on its own."""
    adsl = ADSL_PARAMETERS[system, loop["direction"]]
    psd_w_per_hz = power_ratio(adsl.psd_dbm_per_hz) / 1000
    gap_db = snr_gap_db(adsl.coding_gain_db, adsl.margin_db)
    bits = 0
    for tone in range(adsl.first_tone, adsl.last_tone + 1):
        f_hz = tone * adsl.spacing_hz
        noise_w_per_hz = loop_noise_w_per_hz(loop, f_hz, receiver, adsl.ohm)
        bits += truncated_bits(tone_capacity_bits(psd_w_per_hz, loop_power_gain(loop, f_hz), noise_w_per_hz, gap_db))
    return bits


def adsl_rate_bps(loop: Json, system: str, annex: str) -> float:
    """Clauses 4.4, 4.6 and 4.7: ADSL's aggregate rate."""
    if annex == "a":
        return annex_a_rate_bps(bitmap_bits(loop, system, "annex-a"))
    return annex_c_rate_bps(annex, bitmap_bits(loop, system, "annex-c-next"), bitmap_bits(loop, system, "annex-c-fext"))


# The protocol. Each operation turns a request's "in" into an answer's "out".

OPERATIONS: dict[str, Callable[[Json], Json]] = {
    "filter": lambda q: {"gain": filter_gain(**q)},
    "snr_gap": lambda q: {"gap_db": snr_gap_db(**q)},
    "line_gain": lambda q: {"power_gain": line_power_gain(**q)},
    "next": lambda q: {"noise_w_per_hz": next_noise_w_per_hz(**q)},
    "fext": lambda q: {"noise_w_per_hz": fext_noise_w_per_hz(**q)},
    "noise": lambda q: {"noise_w_per_hz": total_noise_w_per_hz(**q)},
    "tone_capacity": lambda q: {"capacity_bits": tone_capacity_bits(**q)},
    "truncate": lambda q: {"bits": truncated_bits(**q)},
    "tone_bits": lambda q: {"bits": truncated_bits(tone_capacity_bits(**q))},
    "annex_a_rate": lambda q: {"rate_bps": annex_a_rate_bps(**q)},
    "annex_c_rate": lambda q: {"rate_bps": annex_c_rate_bps(**q)},
    "isdn_verdict": lambda q: {"compatible": isdn_compatible(**q)},
    "parameters": lambda q: ADSL_PARAMETERS[q["system"], q["direction"]]._asdict(),
    "crosstalk_loss": lambda q: CROSSTALK_LOSSES[q["placement"]],
    "isdn_snr": lambda q: {"snr_db": isdn_snr_db(q, q["signal"])},
    "adsl_rate": lambda q: {"rate_bps": adsl_rate_bps(q, q["system"], q["annex"])},
}


def answer_line(request: Json) -> str:
    """The answer to one request, as a line of JSON."""
    operation = OPERATIONS.get(request["op"])
    if operation is None:
        return json.dumps({"id": request["id"], "unsupported": True})
    try:
        # JSON has no NaN or infinity, so they too become an error.
        return json.dumps({"id": request["id"], "out": operation(request["in"])}, allow_nan=False)
    except Exception as failure:  # One failed calculation must not end the run.
        return json.dumps({"id": request["id"], "error": f"{type(failure).__name__}: {failure}"})


def main() -> None:
    """Answer each line at once, until the input ends."""
    for line in sys.stdin:
        print(answer_line(json.loads(line)), flush=True)


if __name__ == "__main__":
    main()
