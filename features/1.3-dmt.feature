@clause-1.3
Feature: 1.3 Bits of a multitone signal (DMT)
    b = Σ[i=m..n] log₂(1 + S_i · |H_i|² / (N_i · 10^(Γ/10)))    over tones m to n, both included

  One term of the sum is a tone's capacity. S_i, |H_i|² and N_i are taken at
  the frequency of tone i, and Γ is the gap of clause 1.4, in dB. Clause 4.3
  truncates each term before the sum is taken.

  Scenario Outline: With no gap, a power ratio of <snr> gives <capacity>
    Given a tone sent at <signal> over a line with a power gain of 1
    And noise of 1e-12 W/Hz and a gap of 0 dB
    When the tone's capacity is calculated
    Then the capacity is <capacity>

    Examples:
      | snr  | signal        | capacity |
      | 0    | 0 W/Hz        | 0 bits   |
      | 1    | 1e-12 W/Hz    | 1 bit    |
      | 15   | 15e-12 W/Hz   | 4 bits   |
      | 1023 | 1023e-12 W/Hz | 10 bits  |

  Scenario: The line's loss and the gap both lower the SNR
    By hand: -40 - 60 + 120 - 10 = 10 dB, and log₂(1 + 10) = 3.459432.
    Given a tone sent at -40 dBm/Hz over a line with a power gain of -60 dB
    And noise of -120 dBm/Hz and a gap of 10 dB
    When the tone's capacity is calculated
    Then the capacity is 3.459432 bits

  @reading-R5
  Scenario: Tone i lies at i × 4312.5 Hz, so upstream loses a tone to noise on tone 31, but not on tone 32
    The text: numbers the tones and gives their spacing, but no tone's frequency.
    Our reading: tone i is at i × 4312.5 Hz, as in ADSL itself, with no offset.
    By hand: 25 of the 26 upstream tones are left, at 8 bits and 4000 symbols a second.
    Given 5 disturbers at 50 dB NPSL
    And 5 disturbers at 51.5 dB FPSL
    And a line of 1 km
    And the cable loses a flat 10 dB/km
    And disturbers that are terminated in 100 Ω and not synchronous with ISDN
    And downstream they transmit a curve through -140 dBm/Hz at tone 30, 0 dBm/Hz at tone 31, -140 dBm/Hz at tone 32
    And upstream they transmit nothing
    When the upstream rate of G.992.1 Annex A is calculated
    Then the rate is 800 kbit/s
    Given downstream they transmit a curve through -140 dBm/Hz at tone 31, 0 dBm/Hz at tone 32, -140 dBm/Hz at tone 33
    When the upstream rate of G.992.1 Annex A is calculated
    Then the rate is 832 kbit/s

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation     |
      | tone_capacity |
      | adsl_rate     |
