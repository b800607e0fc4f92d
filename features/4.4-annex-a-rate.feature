@clause-4.4
Feature: 4.4 Aggregate data rate (アグリゲートデータレート)
    rate = 4000 × the sum of the tones' loads

  ADSL sends 4000 symbols a second. The result is the aggregate data rate, as
  ITU-T defines it, in bit/s.

  Scenario: Each bit of a symbol is 4 kbit/s
    When the tones of Annex A carry 100 bits in all
    Then the rate is 400 kbit/s

  @reading-R9
  Scenario: No tone is kept for a pilot, and the rate is not rounded
    The text: mentions no pilot tone, and no rounding of the rate.
    Our reading: neither applies.
    Another reading: tone 64 is kept for a pilot and carries no bits, as in a
      modem, which gives 7104 kbit/s in clause 4.4's example. Modems also round
      a rate down to a multiple of 32 kbit/s. The calculator offers both as
      options; the vectors never use them.
    By hand: tones 33 to 255 are 223 tones of 8 bits.
    Given 5 disturbers at 50 dB NPSL
    And 5 disturbers at 51.5 dB FPSL
    And a line of 500 m
    And the cable loses a flat 10 dB/km
    And the disturbers are "silent"
    When the downstream rate of G.992.1 Annex A is calculated
    Then the rate is 7136 kbit/s
    When the tones of Annex A carry 9 bits in all
    Then the rate is 36 kbit/s

  Scenario Outline: Annex A's rates beside TCM-ISDN, at <length>
    Note: these are our figures, from unconfirmed models of the cable and the
      spectra (reading R12). The text has no such table.
    Given 5 disturbers at 50 dB NPSL
    And 5 disturbers at 51.5 dB FPSL
    And a line of <length>
    And the cable loses as "pe-0.4"
    And the disturbers are "tcm-isdn"
    When the downstream rate of G.992.1 Annex A is calculated
    Then the rate is <G.992.1 down> kbit/s
    When the upstream rate of G.992.1 Annex A is calculated
    Then the rate is <G.992.1 up> kbit/s
    When the downstream rate of G.992.2 Annex A is calculated
    Then the rate is <G.992.2 down> kbit/s

    Examples: Rates in kbit/s
      | length | G.992.1 down | G.992.1 up | G.992.2 down |
      | 0.5 km | 7136         | 832        | 3040         |
      | 1 km   | 5888         | 832        | 2668         |
      | 2 km   | 1632         | 708        | 940          |
      | 3 km   | 320          | 448        | 108          |
      | 4 km   | 32           | 216        | 20           |
      | 5 km   | 0            | 88         | 0            |

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation    |
      | annex_a_rate |
      | adsl_rate    |
