@clause-2.4
Feature: 2.4 Terminating impedance (装置終端インピーダンス)
    R_signal = 110 Ω for ISDN, and 100 Ω for ADSL

  The line model is that of G.996.1. Each disturber has its own impedance.

  Background:
    Given 5 disturbers at 50 dB NPSL
    And 5 disturbers at 51.5 dB FPSL

  Scenario: ISDN gets 10 % more crosstalk from ADSL than ADSL does
    Given the disturbers transmit -40 dBm/Hz into 100 Ω
    And a victim terminated in 110 Ω
    When the near-end crosstalk is calculated at 160 kHz
    Then the noise is 1.1e-12 W/Hz

  Scenario: ADSL gets less crosstalk from ISDN, by the same ratio
    Given the disturbers transmit 1.1e-7 W/Hz into 110 Ω
    And a victim terminated in 100 Ω
    When the near-end crosstalk is calculated at 160 kHz
    Then the noise is 1e-12 W/Hz

  Scenario: ISDN's SNR is calculated with 110 Ω
    By hand: from 110 Ω disturbers the SNR is 62.467 dB (clause 1.1). From
      100 Ω it is 10·log₁₀(110/100) = 0.414 dB less.
    Given a line of 1 km
    And the cable loses a flat 0 dB/km
    And disturbers that are terminated in 100 Ω and not synchronous with ISDN
    And downstream they transmit a flat -40 dBm/Hz
    And upstream they transmit nothing
    And ISDN transmits a flat -40 dBm/Hz
    When ISDN's downstream SNR is calculated
    Then the SNR is 62.053 dB within 0.11 dB

  @reading-R12
  Scenario: The cable and the spectra come with the question
    The text: leaves the cable to G.996.1, and gives no disturber's spectrum.
    Our reading: they are inputs of every question, so no verdict depends on
      our copy of them. Use the curves that you are sent, even if no real
      cable is like them.
    By hand: 106.0206 dB (clause 1.1), less 33 dB.
    Given a line of 1 km
    And the cable loses a flat 33 dB/km
    And the disturbers are "silent"
    And ISDN transmits a flat -40 dBm/Hz
    When ISDN's upstream SNR is calculated
    Then the SNR is 73.0206 dB

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation |
      | next      |
      | fext      |
      | isdn_snr  |
      | adsl_rate |
