@clause-1.2
Feature: 1.2 Cosine roll-off filter (コサインロールオフフィルタ)
    filter(f) = (1 + cos(π · f / f_sym)) / 2    for f ≤ f_sym
    filter(f) = 0                               for f > f_sym

  This is an amplitude. Clause 1.1 squares it.

  Background:
    Given a symbol rate of 320 kHz

  Scenario Outline: The filter falls from 1 to 0: <gain> at <frequency>
    When the filter is evaluated at <frequency>
    Then the filter's gain is <gain>

    Examples:
      | frequency | gain      |
      | 0 kHz     | 1         |
      | 80 kHz    | 0.8535534 |
      | 160 kHz   | 0.5       |
      | 240 kHz   | 0.1464466 |
      | 320 kHz   | 0         |

  Scenario: Above the symbol rate the filter stays 0, although the cosine rises
    When the filter is evaluated at 640 kHz
    Then the filter's gain is 0

  Scenario: The shape scales with the symbol rate
    Given a symbol rate of 300 kHz
    When the filter is evaluated at 100 kHz
    Then the filter's gain is 0.75

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation |
      | filter    |
      | isdn_snr  |
