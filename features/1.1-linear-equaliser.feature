@clause-1.1
Feature: 1.1 Linear equaliser (リニアイコライザ)
    SNR = ∫[0..f_sym] 4 · S(f) · filter(f)² df  ÷  ∫[0..f_sym] N(f) · |H(f)|⁻² · filter(f)² df

  Both integrals run from 0 to the symbol rate f_sym. S is what ISDN transmits,
  N is the noise at its receiver (clause 3.1), |H|² is the line's power gain
  (clause 5.1), and the filter is that of clause 1.2. The SNR is given in dB.

  Background:
    Given 5 disturbers at 50 dB NPSL
    And 5 disturbers at 51.5 dB FPSL

  Scenario: With flat spectra the filter cancels, and the SNR is 4·S/N
    By hand: -40 dBm/Hz is 100 dB over the background, and the 4 adds 6.0206 dB.
    Given a line of 0 m
    And the cable loses a flat 10 dB/km
    And the disturbers are "silent"
    And ISDN transmits a flat -40 dBm/Hz
    When ISDN's downstream SNR is calculated
    Then the SNR is 106.0206 dB

  Scenario: The equaliser raises the noise by what the line has lost
    By hand: 2 km at 10 dB/km take 20 dB off 106.0206 dB.
    Given a line of 2 km
    And the cable loses a flat 10 dB/km
    And the disturbers are "silent"
    And ISDN transmits a flat -40 dBm/Hz
    When ISDN's downstream SNR is calculated
    Then the SNR is 86.0206 dB

  @reading-R3
  Scenario: The symbol rate is 320 kHz
    The text: names f_sym and gives no value for it.
    Our reading: 320 kHz, the symbol rate on the line of Japan's ISDN.
    By hand: weighted by filter², (f/f_sym)² averages 1/3 - 5/(2π²) = 0.08003,
      so (f/160 kHz)² averages 0.3201, or -4.947 dB. FEXT is then
      -40 - 51.5 - 4.947 dBm/Hz, and the SNR is 6.021 + 51.5 + 4.947 dB.
    Given a line of 1 km
    And the cable loses a flat 0 dB/km
    And disturbers that are terminated in 110 Ω and not synchronous with ISDN
    And downstream they transmit a flat -40 dBm/Hz
    And upstream they transmit nothing
    And ISDN transmits a flat -40 dBm/Hz
    When ISDN's downstream SNR is calculated
    Then the SNR is 62.467 dB within 0.1 dB

  Scenario Outline: ISDN's SNR beside G.992.1, at <length>
    Note: these are our figures, from unconfirmed models of the cable and the
      spectra (reading R12). The text has no such table.
    Given a line of <length>
    And the cable loses as "pe-0.4"
    And the disturbers are "g992.1"
    And ISDN transmits as "tcm-isdn"
    When ISDN's downstream SNR is calculated
    Then the SNR is <downstream> within 0.12 dB
    When ISDN's upstream SNR is calculated
    Then the SNR is <upstream> within 0.12 dB

    Examples:
      | length | downstream | upstream |
      | 0.5 km | 57.33 dB   | 60.09 dB |
      | 1 km   | 52.33 dB   | 54.56 dB |
      | 2 km   | 42.21 dB   | 43.09 dB |
      | 3 km   | 31.91 dB   | 31.24 dB |
      | 4 km   | 21.51 dB   | 19.23 dB |
      | 5 km   | 11.02 dB   | 7.11 dB  |

  Scenario Outline: The golden vectors for <operation>
    Then every golden vector of this clause for "<operation>" is met

    Examples:
      | operation |
      | isdn_snr  |
