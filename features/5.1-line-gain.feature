@clause-5.1
Feature: 5.1 The line's transfer characteristic (線路伝達特性)
    power gain = |H(f)|² = 10^(−K_LOOP(f) · d / 10)

  K_LOOP is the cable's attenuation in dB/km, which G.996.1 defines, and d is the
  length in km. There is no term for a mismatch at the ends.

  Background:
    Given an attenuation of 10 dB/km

  Scenario: A line of no length loses nothing
    Given a line of 0 m
    When the line's power gain is calculated
    Then the power gain is 1

  Scenario: The gain is a ratio of powers, so 20 dB is a hundredth
    Given a line of 2 km
    When the line's power gain is calculated
    Then the power gain is 0.01

  @reading-R2
  Scenario: 1500 m are 1.5 km
    The text: has d in km here, while clause 2.2 divides d by 1000 m.
    Our reading: d is in km here, and in m in clause 2.2. So a question's metres
      are divided by 1000 here.
    Given a line of 1500 m
    When the line's power gain is calculated
    Then the power gain is -15 dB

  Scenario: The loss has no upper limit
    Given a line of 25 km
    When the line's power gain is calculated
    Then the power gain is 1e-25

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation |
      | line_gain |
      | isdn_snr  |
      | adsl_rate |
