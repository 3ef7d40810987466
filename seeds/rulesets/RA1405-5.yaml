# The notation is explained in seeds/README.md.
# We hold a summary only. The advisory's number comes from that page's address alone.
advisory: RA1405-5
effectiveDate: 2014-08-25
held: summary
summary: Interest rate options wait 15 s after the RFQ, not 5 s.

extends: { advisory: RA1306-5, basis: carried-forward }

cite:
  preExecution: &gap { basis: inferred, source: "RA1602-5 Exhibit A, whose struck text has it by 2014-12-15" }
  futures: *gap
  options: *gap

table:
  - class: interest-rate
    exchange: [CME, CBOT]
    options:
      R:
        minSeconds: 15
        basis: secondary
        source: cmegroup.com/tools-information/lookups/advisories/market-regulation/CMEGroup_RA1405-5.html

  # Both of these began after RA1306-5 and by RA1410-5, on a date that we lack.
  - class: agriculture
    exchange: CBOT
    subgroup: grain-oilseed
    options: { protocols: unknown, preExecution: unknown }

  - { class: agriculture, exchange: NYMEX, subgroup: softs, futures: &a { A: { status: unknown } }, options: *a }
  - { class: energy,      exchange: NYMEX,                  futures: *a,                            options: *a }
  - { class: metals,      exchange: [NYMEX, COMEX],         futures: *a,                            options: *a }
