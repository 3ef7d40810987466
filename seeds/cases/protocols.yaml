# What each row of the table answers, on the first and the last trade date of every ruleset.
# An answer reads "futures / options" and holds from its date until the next one.
#   A5? conditional    R:unknown not known    - nothing is open    overnight from 19:00 until 07:45 only

periods:
  RA1306-5:  [2013-06-24, 2014-08-22]
  RA1405-5:  [2014-08-25, 2014-12-12]
  RA1410-5:  [2014-12-15, 2016-04-08]
  RA1602-5:  [2016-04-11, 2016-06-03]
  RA1607-5:  [2016-06-06, 2016-06-23]
  RA1608-5:  [2016-06-24, 2018-01-05]
  RA1718-5:  [2018-01-08, 2021-09-30]
  RA2112-5R: [2021-10-01, 2026-12-18]

rows:
  - products: [LE, HE, LBR]
    2013-06-24: G / R15
    2018-01-08: G R5 / R5
    2021-10-01: G C0% / C50%
  - products: [DC, CSC]
    2013-06-24: G / R15
    2018-01-08: G R5 / R5
  - products: [ZC, ZS, KE]
    2013-06-24: prohibited / prohibited
    2014-08-25: prohibited / A:unknown C:unknown R:unknown
    2014-12-15: prohibited / R15? overnight
    2018-01-08: G R5 / R5
    2021-10-01: G C0% / C50%
  - products: [CJ, KT]
    2013-06-24: G / R15
    2014-08-25: G A:unknown / A:unknown R15
    2014-12-15: G A5 / R15
    2021-10-01: G A5 / A5
  - products: [GD]
    2013-06-24: G / R15
    2021-10-01: G / -
  - products: [AW]
    2013-06-24: G / A:unknown C:unknown R:unknown
    2021-10-01: G / -
  - products: [ES, NQ, YM]
    2013-06-24: G / R5
    2016-04-11: G / C0%
  - products: [EH]
    2013-06-24: G / R15
  - products: [CL, NG, PL, GC]
    2013-06-24: G / R15
    2014-08-25: G A:unknown / A:unknown R15
    2014-12-15: G A5? / A5? R15
    2021-10-01: G A5 / A5 R15
  - products: [ACD, AJY, ANE, CJY, SJY, RME, RMB, CZK, EAD, ECD, ENK, ESK, TRE, PSF, PJY,
               EHF, SIR, KRW, CHL, CNH, ZAR, TRY, ECK, EPZ, HUF, PLN, ILS, NOK, SEK, CNY]
    2013-06-24: G / R15
    2016-04-11: G A15 / A15 C20%
    2016-06-06: G A15 C40% / A15 C20%
    2021-10-01: G A15 C50% / A15 C50%
  - products: [6E, 6Z, RP, MNH, MIR]
    2013-06-24: G / R15
    2016-04-11: G A15 / A15 C20%
    2016-06-06: G A15 C0% / A15 C20%
    2021-10-01: G A15 C50% / A15 C50%
  - products: [EURUSD]
    2013-06-24: G / R15
    2016-04-11: G A15 / A15 C20%
    2016-06-06: G A15 C0% / A15 C20%
    2021-10-01: G A15 C50% / -
  - products: [GE, SR3, ZN, ZQ]
    2013-06-24: G / R5
    2014-08-25: G / R15
    2016-04-11: G / C20%
    2016-06-06: G C0% / C20%
    2021-10-01: G C0% / C45%
  - products: [F1U]
    2013-06-24: G / R5
    2014-08-25: G / R15
    2016-04-11: G / C20%
    2016-06-06: G C40% / -
  - products: [TYA]
    2013-06-24: G / R5
    2014-08-25: G / R15
    2016-04-11: G / C20%
    2016-06-06: G C50% / -
  - products: [CUS]
    2013-06-24: G / R15
    2021-10-01: G / -
  - products: [RX]
    2013-06-24: G / -
  - products: [H1, K4]
    2013-06-24: G / R15
  - products: [BTC]
    2013-06-24: G / R15
    2016-04-11: G / A:unknown C:unknown R:unknown
    2021-10-01: G C:unknown R:unknown / A:unknown C:unknown R:unknown
