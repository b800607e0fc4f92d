@clause-1.4
Feature: 1.4 Effective SNR gap (実効 SNR ギャップ)
    Γ = 9.75 − C + M

  C is the coding gain and M the noise margin. All three are in dB.

  Scenario: With no coding and no margin the gap is 9.75 dB
    Given a coding gain of 0 dB and a margin of 0 dB
    When the gap is calculated
    Then the gap is 9.75 dB

  Scenario: Coding narrows the gap
    Given a coding gain of 3 dB and a margin of 0 dB
    When the gap is calculated
    Then the gap is 6.75 dB

  Scenario: Margin widens the gap
    Given a coding gain of 3 dB and a margin of 6 dB
    When the gap is calculated
    Then the gap is 12.75 dB

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation |
      | snr_gap   |
      | adsl_rate |
