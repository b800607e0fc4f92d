@clause-4.2
Feature: 4.2 Table 1: ADSL's parameters (表 1)
    R = 100 Ω,   C = 3 dB,   f_delta = 4312.5 Hz

  These hold for both systems and both directions. The transmitted spectrum S
  is flat. The examples give S, the margin M, the first tone m and the last tone n.

  Scenario Outline: The column for <system> <direction>
    When table 1 is read for <system> <direction>
    Then the termination is 100 Ω
    And the coding gain is 3 dB
    And the tone spacing is 4312.5 Hz
    And the transmitted spectrum is <S>
    And the margin is <M>
    And the first tone is <m>
    And the last tone is <n>

    Examples:
      | system  | direction  | S          | M    | m  | n   |
      | G.992.1 | upstream   | -38 dBm/Hz | 4 dB | 6  | 31  |
      | G.992.1 | downstream | -40 dBm/Hz | 6 dB | 33 | 255 |
      | G.992.2 | upstream   | -38 dBm/Hz | 4 dB | 6  | 31  |
      | G.992.2 | downstream | -40 dBm/Hz | 4 dB | 33 | 127 |

  @reading-R8
  Scenario: G.992.2 has a margin of 4 dB in both directions
    The text: has three margins (4, 6, 4) under four columns.
    Our reading: the last is one cell across both directions of G.992.2, as
      other rows of the table also share a cell between columns.
    When table 1 is read for G.992.2 upstream
    Then the margin is 4 dB
    When table 1 is read for G.992.2 downstream
    Then the margin is 4 dB

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation  |
      | parameters |
      | adsl_rate  |
