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
  Scenario: Every standard rule of integration conforms, if its step is within the limit
    The text: limits the step and names no rule, and 320 kHz is 74.2 steps. It
      does not say how a curve runs between two of its values.
    Our reading: every standard rule conforms if its points are at most
      4312.5 Hz apart: rectangles, the trapezoid rule, Simpson's, Boole's and
      the other Newton-Cotes rules of up to 8 points, Romberg's and Gauss's. The
      accepted interval is the span of their answers, with a small allowance.
      Between two values, a question's curve is a straight line in its own unit:
      W/Hz for a spectrum, and dB/km for a cable.
    Another reading: a spectrum is straight in dB between two values, or a curve
      keeps its nearest value. Either moves the SNR where a curve is steep.
    By hand: weighted by filter², (f/160 kHz)^1.5 averages 0.3709, or
      -4.307 dB, so the SNR is 6.021 + 50 + 4.307 dB. Left and right rectangles
      differ from that by 0.08 dB, through their panel at 0 Hz.
    Given upstream they transmit a flat -40 dBm/Hz
    When ISDN's downstream SNR is calculated
    Then the SNR is 60.328 dB within 0.1 dB

  Scenario Outline: A peak of noise on tone <peak> is not missed
    By hand: the peak is 4312.5 Hz wide on average, and filter² integrates to
      120 kHz. The SNR is 6.02 + 50 + 14.44 dB, less 10·log₁₀ of
      filter²·(f/160 kHz)^1.5 at the peak: about 76.4 dB. Simpson's rule
      weighs the peak by 2/3 or 4/3, and other standard rules by 0.19 to 1.94. A
      step of 8625 Hz can miss it altogether.
    Given upstream they transmit a curve through -140 dBm/Hz at tone <below>, -40 dBm/Hz at tone <peak>, -140 dBm/Hz at tone <above>
    When ISDN's downstream SNR is calculated
    Then the SNR is between <low> and <high>

    Examples:
      | below | peak | above | low     | high    |
      | 35    | 36   | 37    | 72.3 dB | 84.5 dB |
      | 36    | 37   | 38    | 72.5 dB | 84.6 dB |

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation |
      | isdn_snr  |
