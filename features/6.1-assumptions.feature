@clause-6.1
Feature: 6.1 Assumptions (前提条件)
    5 disturbers, all in the victim's unit of 10 pairs

  The cable has 0.4 mm wire in polyethylene. Two pairs make a quad, and five
  quads a unit. The disturbers take the pairs nearest to the victim first. The
  losses are 99 % cumulative values: one case in a hundred is worse.

  These are the premises of the crosstalk losses. Table 3 has four disturbers.

  Scenario: Five disturbers are assumed
    When the crosstalk losses are read for unrestricted placement
    Then the number of disturbers is 5

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation |
      | isdn_snr  |
      | adsl_rate |
