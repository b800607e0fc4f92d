@clause-2.1
Feature: 2.1 Near-end crosstalk (近端漏話雑音)
    NEXT(f) = S(f) · (R_signal/R_disturber) · 10^(−NPSL/10) · (f/160 kHz)^1.5

  S is the disturber's spectrum. R_signal and R_disturber are the terminations
  of the victim and the disturber. NPSL is the near-end loss from all the
  disturbers together, in dB at 160 kHz; nothing is multiplied by their number (reading R11).
  The minus sign before NPSL is ours (reading R1).

  Background:
    Given 5 disturbers at 50 dB NPSL
    And the disturbers transmit -40 dBm/Hz into 100 Ω
    And a victim terminated in 100 Ω

  @reading-R1
  Scenario: NPSL is a loss, so at 160 kHz the noise lies 50 dB under its source
    The text: prints 10^(+NPSL/10), and tabulates NPSL as a positive loss.
    Our reading: the exponent is negative. As printed, the crosstalk would be
      50 dB stronger than its source.
    When the near-end crosstalk is calculated at 160 kHz
    Then the noise is -90 dBm/Hz

  Scenario: Ten times the frequency couples 15 dB more
    When the near-end crosstalk is calculated at 1600 kHz
    Then the noise is -75 dBm/Hz

  Scenario: There is no NEXT at 0 Hz
    When the near-end crosstalk is calculated at 0 Hz
    Then the noise is 0 W/Hz

  Scenario: Ten dB more loss is ten dB less noise
    Given an NPSL of 60 dB
    When the near-end crosstalk is calculated at 160 kHz
    Then the noise is -100 dBm/Hz

  @reading-R6
  Scenario: NEXT comes from the disturber's opposite direction
    The text: does not say which of a disturber's two spectra couples.
    Our reading: the transmitters beside a receiver send the other way, so
      NEXT comes from the opposite direction's spectrum.
    By hand: these disturbers send 0 dBm/Hz, so NEXT is -62 to -51 dBm/Hz on tones
      6 to 31, which arrive at -78 dBm/Hz. Downstream gets only FEXT, which
      120 dB of loss makes harmless.
    Given an FPSL of 120 dB
    And a line of 4 km
    And the cable loses a flat 10 dB/km
    And disturbers that are terminated in 100 Ω and not synchronous with ISDN
    And downstream they transmit a flat 0 dBm/Hz
    And upstream they transmit nothing
    When the upstream rate of G.992.1 Annex A is calculated
    Then the rate is 0 kbit/s
    When the downstream rate of G.992.1 Annex A is calculated
    Then the rate is 7136 kbit/s

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation |
      | next      |
      | isdn_snr  |
      | adsl_rate |
