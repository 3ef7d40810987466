# The notation is explained in seeds/README.md.
advisory: RA1608-5
issuedDate: 2016-06-24
effectiveDate: 2016-06-24
held: full text
summary: The table moves from the notice to the rulebook. No rule changes.

# The notice declares that nothing else changed, so RA1607-5's table stands as stated.
extends: { advisory: RA1607-5, basis: stated, source: RA1608-5 introduction }

protocols:
  G: { minSeconds: 5,                           basis: stated, source: RA1608-5 §3.A }
  A: { maxSeconds: 30,                          basis: stated, source: RA1608-5 §3.B, note: "A broker enters it, through CME Direct only." }
  C: { preCrossSeconds: 5, allocationKind: BPM, basis: stated, source: RA1608-5 §3.C }
  R: { minSeconds: 15, maxSeconds: 30,          basis: stated, source: RA1608-5 §3.D }

conduct:
  consent:              { basis: stated, source: RA1608-5 §2 }
  disclosure:           { basis: stated, source: RA1608-5 §2 }
  order-on-information: { basis: stated, source: RA1608-5 §2 }
  pit-ban:              { basis: stated, source: RA1608-5 §1 }
  same-session:         { basis: stated, source: RA1608-5 Rule 539.C.3 }
  initiator-first:      { basis: stated, source: RA1608-5 §3.A and §3.B }
  time-in-force:        { basis: stated, source: RA1608-5 §3.B }
  immediacy:            { basis: inferred, source: RA1608-5 §3.B, seconds: 1 } # The figure is ours.
  block-exemption:      { basis: stated, source: RA1608-5 Rule 539.B }
  efrp-exemption:       { basis: stated, source: RA1608-5 Rule 539.B }
  exposure-futures:     { basis: carried-forward, source: RA1306-5 §6, seconds: 5 }
  exposure-options:     { basis: carried-forward, source: RA1306-5 §6, seconds: 15 }
  active-rfq:           { basis: stated, source: RA1608-5 §5 Q3, seconds: 60 }
  solicitation-terms:   { basis: stated, source: RA1608-5 §5 Q3 and Q5 }
  lox-exemption:        { basis: stated, source: RA1608-5 §1, products: [ES, MES, EMD] } # The codes are our reading.
