@clause-4.6
Feature: 4.6 Annex C with two bitmaps (DBM)
    rate = 4000 × (b_NEXT · 214/340 + b_FEXT · 126/340)

  Each bitmap is loaded on its own, against the noise of its own symbols
  (clause 4.5). b_NEXT and b_FEXT are the sums of the two bitmaps' loads.
  Everything else is as for Annex A, and the result is the aggregate data rate.

  Scenario: 214 symbols in 340 use the NEXT bitmap
    When Annex C DBM has room for 340 bits in NEXT symbols and 0 bits in FEXT symbols
    Then the rate is 856 kbit/s

  Scenario: 126 symbols in 340 use the FEXT bitmap
    When Annex C DBM has room for 0 bits in NEXT symbols and 340 bits in FEXT symbols
    Then the rate is 504 kbit/s

  Scenario: Equal bitmaps give Annex A's rate
    When Annex C DBM has room for 100 bits in NEXT symbols and 100 bits in FEXT symbols
    Then the rate is 400 kbit/s

  @reading-R9
  Scenario: The weighted bits keep their fraction
    The text: multiplies the weighted sum by 4000, and mentions no rounding.
    Our reading: none applies, so an Annex C rate need not be a whole number. A
      program may still print it in whole bit/s.
    Another reading: the rate is rounded down to a multiple of 32 kbit/s, as in
      a modem.
    By hand: 4000 × (2 × 214 + 4 × 126) / 340.
    When Annex C DBM has room for 2 bits in NEXT symbols and 4 bits in FEXT symbols
    Then the rate is 10964.71 bit/s

  Scenario Outline: Annex C DBM's rates beside TCM-ISDN, at <length>
    Note: these are our figures, from unconfirmed models of the cable and the
      spectra (reading R12). The text has no such table.
    Given 5 disturbers at 50 dB NPSL
    And 5 disturbers at 51.5 dB FPSL
    And a line of <length>
    And the cable loses as "pe-0.4"
    And the disturbers are "tcm-isdn"
    When the downstream rate of G.992.1 Annex C DBM is calculated
    Then the rate is <G.992.1 down> kbit/s
    When the upstream rate of G.992.1 Annex C DBM is calculated
    Then the rate is <G.992.1 up> kbit/s
    When the downstream rate of G.992.2 Annex C DBM is calculated
    Then the rate is <G.992.2 down> kbit/s

    Examples: Rates in kbit/s
      | length | G.992.1 down | G.992.1 up | G.992.2 down |
      | 0.5 km | 7136         | 832        | 3040         |
      | 1 km   | 6350.494     | 832        | 2805.859     |
      | 2 km   | 3671.718     | 753.9529   | 1718.235     |
      | 3 km   | 2316.729     | 590.3059   | 1194.565     |
      | 4 km   | 1080.024     | 444.2824   | 1022.071     |
      | 5 km   | 506.9647     | 363.7176   | 576.6353     |

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation    |
      | annex_c_rate |
      | adsl_rate    |
