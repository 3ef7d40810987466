# The notation is explained in seeds/README.md.
# We read this advisory from the rule text that RA1602-5 strikes out. That it took effect when issued is inferred.
advisory: RA1410-5
issuedDate: 2014-12-15
effectiveDate: 2014-12-15
held: the old text under RA1602-5's blackline
summary: CBOT grain and oilseed options open overnight, and NYMEX and COMEX have A-Cross. The start date is inferred.

# The struck text repeats RA1306-5 except as listed here. It also keeps RA1405-5's longer wait.
extends: { advisory: RA1306-5, basis: inferred, source: &struck RA1602-5 Exhibit A (struck text) }

protocols:
  G: { minSeconds: 5,  basis: inferred, source: *struck }
  A: { maxSeconds: 30, basis: inferred, source: *struck, note: "A broker enters it, through CME Direct only." }
  R: { maxSeconds: 30, basis: inferred, source: *struck }

cite:
  preExecution: { basis: inferred, source: *struck }
  futures:      { basis: inferred, source: *struck }
  options:      { basis: inferred, source: *struck }

conditions:
  A: It is open in select contracts only, from a list that we do not hold.

table:
  - { class: agriculture,   exchange: NYMEX, subgroup: softs, futures: G A5,  options: R15 }
  - { class: energy,        exchange: NYMEX,                  futures: G A5?, options: A5? R15 }
  - { class: interest-rate, exchange: [CME, CBOT],                            options: R15 }
  - { class: metals,        exchange: [NYMEX, COMEX],         futures: G A5?, options: A5? R15 }

  # The rule speaks of hours that the exchange designates. RA1602-5 gives them, and not as a change.
  - class: agriculture
    exchange: CBOT
    subgroup: grain-oilseed
    options: { protocols: R15, hours: { from: "19:00", to: "07:45" }, source: RA1602-5 Exhibit A (struck text) and §1 }

conduct:
  time-in-force:      { basis: inferred, source: *struck }
  immediacy:          { basis: inferred, source: *struck, seconds: 1 } # The figure is ours.
  exposure-futures:   { basis: carried-forward, source: RA1306-5 §6, seconds: 5 }
  exposure-options:   { basis: carried-forward, source: RA1306-5 §6, seconds: 15 }
  pit-ban:            { basis: carried-forward, source: RA1306-5 introduction }
  active-rfq:         { basis: carried-forward, source: RA1306-5 §5.c, seconds: 60 }
  solicitation-terms: { basis: carried-forward, source: RA1306-5 §5.c and §5.e }
