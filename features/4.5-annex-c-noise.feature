@clause-4.5
Feature: 4.5 The noise that Annex C receives (Annex C が受ける雑音)
    N = NEXT + FEXT + background    in general, in both kinds of symbol
    N = NEXT + background           in NEXT symbols, from a synchronous disturber
    N = FEXT + background           in FEXT symbols, from a synchronous disturber

  Annex C keeps in step with ISDN, so each of its symbols gets one kind of
  synchronous crosstalk.

  Background:
    Given 4e-17 W/Hz of NEXT and 2e-17 W/Hz of FEXT
    And the crosstalk is synchronous with ISDN

  Scenario: FEXT symbols get no synchronous NEXT
    When the noise is added up for Annex C's FEXT symbols
    Then the noise is 3e-17 W/Hz

  Scenario: NEXT symbols get no synchronous FEXT, even where it is the larger
    Given 4e-17 W/Hz of NEXT and 9e-17 W/Hz of FEXT
    When the noise is added up for Annex C's NEXT symbols
    Then the noise is 5e-17 W/Hz

  Scenario: From a disturber that is not synchronous, every symbol gets both NEXT and FEXT
    Given the crosstalk is not synchronous with ISDN
    When the noise is added up for Annex C's FEXT symbols
    Then the noise is 7e-17 W/Hz
    When the noise is added up for Annex C's NEXT symbols
    Then the noise is 7e-17 W/Hz

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation |
      | noise     |
      | adsl_rate |
