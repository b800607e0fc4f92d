@clause-6.2
Feature: 6.2 Table 2: losses with no placement rule (表 2)
    5 disturbers:   NPSL = 50.0 dB,   FPSL = 51.5 dB

  The losses are between unlike systems on polyethylene cable, at 160 kHz.
  FPSL is for 1 km.

  Scenario: The losses for five disturbers placed anywhere
    When the crosstalk losses are read for unrestricted placement
    Then the number of disturbers is 5
    And the NPSL is 50 dB
    And the FPSL is 51.5 dB

  @reading-R11
  Scenario: The loss already includes all five disturbers
    The text: gives a number of disturbers beside the losses.
    Our reading: the losses are those of all five together, and the formulas
      have no place for a count. Nothing is multiplied by it.
    Given 5 disturbers at 50 dB NPSL
    And the disturbers transmit -30 dBm/Hz into 100 Ω
    And a victim terminated in 100 Ω
    When the near-end crosstalk is calculated at 160 kHz
    Then the noise is -80 dBm/Hz

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation      |
      | crosstalk_loss |
      | isdn_snr       |
      | adsl_rate      |
