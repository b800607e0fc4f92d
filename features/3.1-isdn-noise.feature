@clause-3.1
Feature: 3.1 The noise that ISDN receives (ISDN が受ける雑音)
    N = NEXT + FEXT + background    in general
    N = FEXT + background           from a synchronous disturber

  ISDN receives only while the synchronous transmitters beside it are silent.

  Scenario: From a disturber that is not synchronous, ISDN gets both NEXT and FEXT
    Given 4e-17 W/Hz of NEXT and 2e-17 W/Hz of FEXT
    And the crosstalk is not synchronous with ISDN
    When the noise is added up for ISDN
    Then the noise is 7e-17 W/Hz

  Scenario: From a synchronous disturber, ISDN gets no NEXT
    Given 4e-17 W/Hz of NEXT and 2e-17 W/Hz of FEXT
    And the crosstalk is synchronous with ISDN
    When the noise is added up for ISDN
    Then the noise is 3e-17 W/Hz

  Scenario: Synchronous NEXT does not lower ISDN's SNR
    By hand: 106.0206 dB (clause 1.1), less 10 dB of line.
    Given 5 disturbers at 50 dB NPSL
    And 5 disturbers at 51.5 dB FPSL
    And a line of 1 km
    And the cable loses a flat 10 dB/km
    And disturbers that are terminated in 110 Ω and synchronous with ISDN
    And downstream they transmit nothing
    And upstream they transmit a flat 0 dBm/Hz
    And ISDN transmits a flat -40 dBm/Hz
    When ISDN's downstream SNR is calculated
    Then the SNR is 96.0206 dB

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation |
      | noise     |
      | isdn_snr  |
