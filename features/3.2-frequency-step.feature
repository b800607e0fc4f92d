@clause-3.2
Feature: 3.2 Frequency resolution (周波数の解像度)
    f_delta ≤ 4312.5 Hz

  The integrals of clause 1.1 are taken in steps no wider than this.

  Background:
    Given 5 disturbers at 50 dB NPSL
    And 5 disturbers at 51.5 dB FPSL
    And a line of 0 m
    And the cable loses a flat 10 dB/km
    And ISDN transmits a flat -40 dBm/Hz
    And disturbers that are terminated in 110 Ω and not synchronous with ISDN
    And downstream they transmit nothing

  @reading-R4
  Scenario: Any ordinary rule at a lawful step will do
    The text: limits the step and names no rule, and 320 kHz is 74.2 steps.
    Our reading: left, right and midpoint rectangles, the trapezoid rule and
      Simpson's rule all conform, with points at most 4312.5 Hz apart. The
      accepted interval is the span of their answers, with a little slack. The
      curves in our questions are straight lines between their values.
    By hand: weighted by filter², (f/160 kHz)^1.5 averages 0.3709, or
      -4.307 dB, so the SNR is 6.021 + 50 + 4.307 dB. Left and right rectangles
      differ from that by 0.08 dB, through their panel at 0 Hz.
    Given upstream they transmit a flat -40 dBm/Hz
    When ISDN's downstream SNR is calculated
    Then the SNR is 60.328 dB within 0.1 dB

  Scenario Outline: A peak of noise on tone <peak> is neither missed nor doubled
    By hand: the peak is 4312.5 Hz wide on average, and filter² integrates to
      120 kHz. The SNR is 6.02 + 50 + 14.44 dB, less 10·log₁₀ of
      filter²·(f/160 kHz)^1.5 at the peak: about 76.4 dB. Simpson's rule may
      weigh the peak by 2/3 or 4/3. A step of 8625 Hz weighs it by 0 or 2.
    Given upstream they transmit a curve through -140 dBm/Hz at tone <below>, -40 dBm/Hz at tone <peak>, -140 dBm/Hz at tone <above>
    When ISDN's downstream SNR is calculated
    Then the SNR is between <low> and <high>

    Examples:
      | below | peak | above | low     | high    |
      | 35    | 36   | 37    | 74.7 dB | 78.5 dB |
      | 36    | 37   | 38    | 74.9 dB | 78.6 dB |

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation |
      | isdn_snr  |
