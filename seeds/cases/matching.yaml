# Crosses and how they match. A book is written [price, quantity], best first.

- title: "CME's first case: the best offer is larger than the RFC"
  source: &cme cmegroup.com/trading/committed-cross-protocols.html
  cross: &bpvm { product: 6E, date: 2022-03-01, protocol: C, price: 7, quantity: 500 }
  bids: [[6, 2000]]
  asks: [[7, 2000]]
  expect: { allocationQuantity: 0, crossedQuantity: 0, buy: { fromBook: 500 }, sell: { resting: 500 } }

- title: "CME's second case: the RFC is larger than the best offer, and another offer joins"
  source: *cme
  cross: *bpvm
  bids: [[6, 200]]
  asks: [[7, 200]]
  events: [{ afterMs: 1000, action: add, side: sell, price: 7, quantity: 100 }]
  expect: { allocationQuantity: 150, crossedQuantity: 200, buy: { fromBook: 300 }, sell: { resting: 300 } }

- title: "CME's third case: a new best price, which a large offer joins"
  source: *cme
  cross: *bpvm
  bids: [[6, 2000]]
  asks: [[8, 2000]]
  events: [{ afterMs: 1000, action: add, side: sell, price: 7, quantity: 1000 }]
  expect: { allocationQuantity: 250, crossedQuantity: 250, buy: { fromBook: 250 }, sell: { resting: 250 } }

- title: BPM gives nothing at a price that only equals the best offer
  source: &bpm-text RA1607-5 §3.C.1
  cross: &bpm { product: OZN, date: 2016-07-12, protocol: C, price: 7, quantity: 500 }
  bids: [[6, 200]]
  asks: [[7, 200]]
  expect: { allocationQuantity: 0, crossedQuantity: 300, buy: { fromBook: 200 }, sell: { resting: 200 } }

- title: An empty book counts as improved
  source: *bpm-text
  cross: *bpm
  expect: { allocationQuantity: 100, crossedQuantity: 500 }

- title: A better bid forfeits the allocation, and trades at its own price
  source: *bpm-text
  cross: *bpm
  events: [{ afterMs: 5000, action: add, id: b, side: buy, price: 7.5, quantity: 40 }]
  expect:
    allocationQuantity: 0
    fills: [{ kind: book, side: sell, orderId: b, price: "7.5", quantity: 40 }, { kind: cross, price: "7", quantity: 460 }]
    warnings: []

- title: A better offer forfeits the allocation even when it is cancelled
  source: *bpm-text
  cross: *bpm
  events:
    - { afterMs: 2000, action: cancel, id: a }
    - { afterMs: 1000, action: add, id: a, side: sell, price: 6.5, quantity: 1 }
  expect: { allocationQuantity: 0, crossedQuantity: 500, warnings: [{ code: forfeiture-readings-differ }] }

- title: An order after the five seconds forfeits nothing
  source: *bpm-text
  cross: *bpm
  events: [{ afterMs: 5001, action: add, side: buy, price: 8, quantity: 40 }]
  expect: { allocationQuantity: 100, crossedQuantity: 500, warnings: [{ code: events-after-cross }] }

- title: A snapshot with a better price forfeits the allocation
  source: *bpm-text
  cross: { <<: *bpm, bookAtCross: { asks: [{ price: 6.5, quantity: 30 }] } }
  expect: { allocationQuantity: 0, crossedQuantity: 470 }

- title: With unequal sides the smaller is the RFC quantity, and 20% of 99 rounds down
  source: our reading
  cross: { product: OZN, date: 2016-07-12, protocol: C, price: -0.25, buyQuantity: 99, sellQuantity: 150, remainder: cancel }
  expect: { allocationQuantity: 19, crossedQuantity: 99, sell: { cancelled: 51, resting: 0 } }

- title: A C-Cross with no allocation yields to an order that joins its price
  source: RA1607-5 §3.C.2
  cross: { product: ES, type: option, date: 2016-07-12, protocol: C, price: 7, quantity: 500 }
  events: [{ afterMs: 1, action: add, side: buy, price: 7, quantity: 500 }]
  expect: { allocationQuantity: 0, crossedQuantity: 0, buy: { resting: 500 }, sell: { fromBook: 500 } }

- title: An R-Cross inside the spread crosses whole
  source: RA1306-5 §2.a
  cross: &r { product: LO, date: 2013-07-09, protocol: R, price: 7, quantity: 100 }
  bids: [[6, 10]]
  asks: [[8, 10]]
  expect: { crossedQuantity: 100, fills: [{ kind: cross, price: "7", quantity: 100 }] }

- title: An R-Cross through the bids trades with them first
  source: RA1306-5 §2.b
  cross: *r
  bids: [[8, 10], [7, 20], [6, 30]]
  expect:
    fills: [{ price: "8", quantity: 10 }, { price: "7", quantity: 20 }, { kind: cross, quantity: 70 }]
    bookAfter: { bids: [{ price: "7", quantity: 30, fromCross: true }, { price: "6", quantity: 30 }], asks: [] }

- title: In an A-Cross, orders at the price stand ahead of the initiator's
  source: &a-text RA2112-5R §3.B
  cross: &a { product: CL, date: 2022-03-01, protocol: A, initiator: buy, price: 7, quantity: 100 }
  bids: [[7, 30]]
  expect: { crossedQuantity: 70, buy: { resting: 30 }, sell: { fromBook: 30, cancelled: 0 } }

- title: In an A-Cross, what the fill-and-kill cannot trade is cancelled
  source: *a-text
  cross: *a
  asks: [[6.5, 40]]
  expect: { crossedQuantity: 60, buy: { fromBook: 40, filled: 100 }, sell: { cancelled: 40, resting: 0 } }

- title: A G-Cross's first order can be hit while it waits
  source: &g-text RA1607-5 §3.A
  cross: &g { product: ES, date: 2016-07-12, protocol: G, initiator: sell, price: 0, quantity: 100 }
  events: [{ afterMs: 4000, action: add, side: buy, price: 1, quantity: 25 }]
  expect:
    fills: [{ kind: book, side: sell, price: "0", quantity: 25 }, { kind: cross, price: "0", quantity: 75 }]
    buy: { resting: 25 }

- title: In a snapshot, a G-Cross's first order stays ahead of later orders at its price
  source: *g-text
  cross: { <<: *g, bookAtCross: { asks: [{ price: 0, quantity: 500 }] } }
  asks: [[0, 30]]
  expect: { crossedQuantity: 70, buy: { fromBook: 30 }, sell: { resting: 30 } }
