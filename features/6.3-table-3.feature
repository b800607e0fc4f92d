@clause-6.3
Feature: 6.3 Table 3: losses from adjacent quads (表 3)
    4 disturbers:   NPSL = 55.0 dB,   FPSL = 52.0 dB

  The disturbers are in the adjacent quads. The losses are between unlike
  systems on polyethylene cable, at 160 kHz. FPSL is for 1 km.

  Scenario: The losses for four disturbers in adjacent quads
    When the crosstalk losses are read for placement in adjacent quads
    Then the number of disturbers is 4
    And the NPSL is 55 dB
    And the FPSL is 52 dB

  @reading-R11
  Scenario: The loss already includes all four disturbers
    The text: gives a number of disturbers beside the losses.
    Our reading: as for table 2, nothing is multiplied by it.
    Given 4 disturbers at 52 dB FPSL
    And the disturbers transmit -30 dBm/Hz into 100 Ω
    And a victim terminated in 100 Ω
    And a line of 1 km
    And an attenuation of 0 dB/km
    When the far-end crosstalk is calculated at 160 kHz
    Then the noise is -82 dBm/Hz

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation      |
      | crosstalk_loss |
      | isdn_snr       |
      | adsl_rate      |
