@clause-2.2
Feature: 2.2 Far-end crosstalk (遠端漏話雑音)
    FEXT(f) = S(f) · (R_signal/R_disturber) · |H(f)|² · 10^(−FPSL/10) · (d/1000 m) · (f/160 kHz)²

  S is the disturber's spectrum, |H|² the line's power gain (clause 5.1) and d
  its length. FPSL is the far-end loss from all the disturbers together, in dB
  at 160 kHz and 1 km. The minus sign before FPSL is ours (reading R1).

  Background:
    Given 5 disturbers at 51.5 dB FPSL
    And the disturbers transmit -40 dBm/Hz into 100 Ω
    And a victim terminated in 100 Ω
    And a line of 1 km
    And an attenuation of 0 dB/km

  @reading-R1
  Scenario: FPSL is a loss, so at 160 kHz and 1 km the noise lies 51.5 dB under its source
    The text: prints 10^(+FPSL/10), and tabulates FPSL as a positive loss.
    Our reading: the exponent is negative, as for NPSL.
    When the far-end crosstalk is calculated at 160 kHz
    Then the noise is -91.5 dBm/Hz

  Scenario: Ten times the frequency couples 20 dB more
    When the far-end crosstalk is calculated at 1600 kHz
    Then the noise is -71.5 dBm/Hz

  @reading-R2
  Scenario: Ten times the length couples 10 dB more
    The text: gives the 1000 in metres and leaves d undefined; clause 5.1 has d in km.
    Our reading: d is in m here, and in km in clause 5.1. A question always
      gives the length in metres.
    Given a line of 10000 m
    When the far-end crosstalk is calculated at 160 kHz
    Then the noise is -81.5 dBm/Hz

  Scenario: The crosstalk loses what the line loses
    Given an attenuation of 12 dB/km
    When the far-end crosstalk is calculated at 160 kHz
    Then the noise is -103.5 dBm/Hz

  Scenario: A line of no length has no far-end crosstalk
    Given a line of 0 m
    When the far-end crosstalk is calculated at 160 kHz
    Then the noise is 0 W/Hz

  @reading-R6
  Scenario: FEXT comes from the victim's own direction
    The text: does not say here whose spectrum S is, or in which direction, or
      how long the disturber's line is.
    Our reading: S is the disturber's, as in clause 2.1. FEXT comes from the far
      transmitters, which send the same way as the victim, over lines as long as
      the victim's.
    By hand: these disturbers send 0 dBm/Hz. On tone 33, FEXT is
      0 - 51.5 - 1 dBm/Hz, only 12.5 dB under the
      signal, and it worsens from there. Upstream gets only NEXT, which 120 dB
      of loss makes harmless.
    Given an NPSL of 120 dB
    And the cable loses a flat 0 dB/km
    And disturbers that are terminated in 100 Ω and not synchronous with ISDN
    And downstream they transmit a flat 0 dBm/Hz
    And upstream they transmit nothing
    When the downstream rate of G.992.1 Annex A is calculated
    Then the rate is 0 kbit/s
    When the upstream rate of G.992.1 Annex A is calculated
    Then the rate is 832 kbit/s

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation |
      | fext      |
      | isdn_snr  |
      | adsl_rate |
