@clause-2.3
Feature: 2.3 Adding up the noise (雑音の加算方法)
    N(f) = NEXT(f) + FEXT(f) + 10⁻¹⁷ W/Hz

  The three add as powers. The last is the background, normally -140 dBm/Hz. Every
  receiver gets this sum unless the disturber is synchronous with ISDN, that
  is, unless it sends downstream and upstream in turns, in step with ISDN.

  Background:
    Given the crosstalk is not synchronous with ISDN

  Scenario: With no crosstalk the background remains
    Given 0 W/Hz of NEXT and 0 W/Hz of FEXT
    When the noise is added up for Annex A
    Then the noise is -140 dBm/Hz

  Scenario Outline: The three add as powers for <receiver>
    Given 4e-17 W/Hz of NEXT and 2e-17 W/Hz of FEXT
    When the noise is added up for <receiver>
    Then the noise is 7e-17 W/Hz

    Examples:
      | receiver               |
      | ISDN                   |
      | Annex A                |
      | Annex C's NEXT symbols |
      | Annex C's FEXT symbols |

  Scenario: A synchronous disturber is the exception, with a rule for each receiver
    By hand: clause 3.1 leaves out the NEXT. See also clauses 4.1 and 4.5.
    Given the crosstalk is synchronous with ISDN
    And 4e-17 W/Hz of NEXT and 2e-17 W/Hz of FEXT
    When the noise is added up for ISDN
    Then the noise is 3e-17 W/Hz

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation |
      | noise     |
      | isdn_snr  |
      | adsl_rate |
