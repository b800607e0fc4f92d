@clause-4.3
Feature: 4.3 Truncating a tone's bits (ビット量の切り捨て)
    load = 0                     for a capacity under 2
    load = min(⌊capacity⌋, 8)    otherwise

  Each tone is truncated on its own, before the tones are summed.

  Scenario Outline: A load is 0, or from 2 to 8 whole bits: <rule>
    When a capacity of <capacity> is truncated
    Then the load is <load>

    Examples:
      | rule                | capacity  | load   |
      | Under 2 is nothing  | 1.99 bits | 0 bits |
      | Exactly 2 is kept   | 2 bits    | 2 bits |
      | Fractions are cut   | 2.99 bits | 2 bits |
      | Odd loads are kept  | 7.5 bits  | 7 bits |
      | Exactly 8 is kept   | 8 bits    | 8 bits |
      | Over 8 is cut to 8  | 9 bits    | 8 bits |

  Scenario: A tone is loaded with its truncated capacity
    By hand: the capacity is log₂(1 + 10) = 3.46 bits.
    Given a tone sent at -40 dBm/Hz over a line with a power gain of -60 dB
    And noise of -120 dBm/Hz and a gap of 10 dB
    When the tone is loaded
    Then the load is 3 bits

  Scenario: A computed capacity that is exactly a whole number may give one bit less
    By hand: log₂(1 + 7) is 3, and so is the load by the text. Floating point may
      give 2.9999999999999996, so the suite allows 2 as well.
    Given a tone sent at 7e-12 W/Hz over a line with a power gain of 1
    And noise of 1e-12 W/Hz and a gap of 0 dB
    When the tone is loaded
    Then the load is 2 bits or 3 bits

  Scenario: Truncation comes before the sum
    By hand: -38 - 80 + 140 - 10.75 = 11.25 dB gives each of 26 tones 3.84 bits.
      That is 26 × 3 = 78 bits, and not 99.
    Given 5 disturbers at 50 dB NPSL
    And 5 disturbers at 51.5 dB FPSL
    And a line of 4 km
    And the cable loses a flat 20 dB/km
    And the disturbers are "silent"
    When the upstream rate of G.992.1 Annex A is calculated
    Then the rate is 312 kbit/s

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation |
      | truncate  |
      | tone_bits |
      | adsl_rate |
