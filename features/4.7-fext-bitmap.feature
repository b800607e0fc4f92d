@clause-4.7
Feature: 4.7 Annex C with the FEXT bitmap alone (FBM)
    rate = 4000 × b_FEXT · 126/340

  Nothing is sent in NEXT symbols, however many bits they could carry. All else is as
  for clause 4.6.

  Scenario: The NEXT bitmap adds nothing to the rate
    When Annex C FBM has room for 1000 bits in NEXT symbols and 340 bits in FEXT symbols
    Then the rate is 504 kbit/s

  @reading-R9
  Scenario: The FBM rate is not rounded
    The text: mentions no rounding of the rate.
    Our reading: none applies.
    Another reading: the rate is rounded down to a multiple of 32 kbit/s, as in
      a modem, which gives 288 kbit/s in clause 4.7's example.
    By hand: 26 tones of 8 bits are 208 bits, and 4000 × 208 × 126/340 = 308329.4.
    When Annex C FBM has room for 0 bits in NEXT symbols and 208 bits in FEXT symbols
    Then the rate is 308329.4 bit/s

  Scenario Outline: Annex C FBM's rates beside TCM-ISDN, at <length>
    Note: these are our figures, from unconfirmed models of the cable and the
      spectra (reading R12). The text has no such table.
    Given 5 disturbers at 50 dB NPSL
    And 5 disturbers at 51.5 dB FPSL
    And a line of <length>
    And the cable loses as "pe-0.4"
    And the disturbers are "tcm-isdn"
    When the downstream rate of G.992.1 Annex C FBM is calculated
    Then the rate is <G.992.1 down> kbit/s
    When the upstream rate of G.992.1 Annex C FBM is calculated
    Then the rate is <G.992.1 up> kbit/s
    When the downstream rate of G.992.2 Annex C FBM is calculated
    Then the rate is <G.992.2 down> kbit/s

    Examples: Rates in kbit/s
      | length | G.992.1 down | G.992.1 up | G.992.2 down |
      | 0.5 km | 2644.518     | 308.3294   | 1126.588     |
      | 1 km   | 2644.518     | 308.3294   | 1126.588     |
      | 2 km   | 2644.518     | 308.3294   | 1126.588     |
      | 3 km   | 2115.318     | 308.3294   | 1126.588     |
      | 4 km   | 1059.882     | 308.3294   | 1009.482     |
      | 5 km   | 506.9647     | 308.3294   | 576.6353     |

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation    |
      | annex_c_rate |
      | adsl_rate    |
