@clause-4.1
Feature: 4.1 The noise that Annex A receives (Annex A が受ける雑音)
    N = NEXT + FEXT + background        in general
    N = max(NEXT, FEXT) + background    from a synchronous disturber

  A synchronous disturber gives NEXT and FEXT in turns. Annex A has one bitmap,
  which must allow for the worse of the two. The choice is made tone by tone.
  Adding the background to the larger is our reading (R7).

  Background:
    Given the crosstalk is synchronous with ISDN

  Scenario: NEXT counts alone where it is the larger
    Given 4e-12 W/Hz of NEXT and 2e-12 W/Hz of FEXT
    When the noise is added up for Annex A
    Then the noise is 4.00001e-12 W/Hz

  Scenario: FEXT counts alone where it is the larger
    Given 2e-12 W/Hz of NEXT and 5e-12 W/Hz of FEXT
    When the noise is added up for Annex A
    Then the noise is 5.00001e-12 W/Hz

  @reading-R7
  Scenario: The background is still added
    The text: takes the larger crosstalk, and does not mention the background again.
    Our reading: only the crosstalk is replaced. The background stays, as it
      does in clauses 2.3, 3.1 and 4.5.
    Another reading: the noise is the largest of NEXT, FEXT and the background,
      which gives 4e-17 W/Hz in clause 4.1's example.
    Given 4e-17 W/Hz of NEXT and 2e-17 W/Hz of FEXT
    When the noise is added up for Annex A
    Then the noise is 5e-17 W/Hz

  Scenario: From a disturber that is not synchronous, both count
    Given 4e-17 W/Hz of NEXT and 2e-17 W/Hz of FEXT
    And the crosstalk is not synchronous with ISDN
    When the noise is added up for Annex A
    Then the noise is 7e-17 W/Hz

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation |
      | noise     |
      | adsl_rate |
