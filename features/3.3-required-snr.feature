@clause-3.3
Feature: 3.3 The SNR that ISDN needs (必要な SNR)
    SNR ≥ 26.46 dB

  This gives a bit error ratio of 10⁻⁷, and already includes a margin of 6 dB.
  In our reading (R10), exactly 26.46 dB passes.

  Scenario: Just under 26.46 dB is not enough
    When ISDN has an SNR of 26.45 dB
    Then it is not compatible

  Scenario: The margin is not added again
    When ISDN has an SNR of 26.47 dB
    Then it is compatible

  @reading-R10
  Scenario: Exactly 26.46 dB is enough
    The text: calls 26.46 dB the SNR needed, and does not say whether it passes.
    Our reading: it passes, since an SNR that equals what is needed meets the need.
    Another reading: the SNR must be more than 26.46 dB.
    When ISDN has an SNR of 26.46 dB
    Then it is compatible

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation    |
      | isdn_verdict |
