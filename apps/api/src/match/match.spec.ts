import { useTestService } from '../testing/test-service';

const service = useTestService();
const cross = {
  product: '6E',
  date: '2022-03-01',
  protocol: 'C',
  price: '7',
  quantity: 500,
  book: { bids: [{ price: '6', quantity: 200 }], asks: [{ id: 'a1', price: '7', quantity: 200 }] },
  events: [{ afterMs: 1000, action: 'add', id: 'a2', side: 'sell', price: '7', quantity: 100 }],
};

test('a cross matches as the contract shows', async () => {
  expect(await service.post('/v1/match', cross)).toMatchObject({
    status: 200,
    body: {
      advisory: 'RA2112-5R',
      revision: 1,
      allocationQuantity: 150,
      crossedQuantity: 200,
      buy: { filled: 500, fromBook: 300, resting: 0, cancelled: 0 },
      sell: { filled: 200, fromBook: 0, resting: 300, cancelled: 0 },
      fills: [
        { kind: 'allocation', price: '7', quantity: 150 },
        { orderId: 'a1' },
        { orderId: 'a2' },
        { kind: 'cross' },
      ],
    },
  });
});

test.each([
  [{ quantity: 1.5 }, 400, 'quantity'],
  [{ book: { bids: [{ price: 8, quantity: 1 }], asks: [{ price: 7, quantity: 1 }] } }, 400, 'book'],
  [{ protocol: 'R' }, 422, 'protocol'],
])('%j is a %i at %s', async (spoiled, status, field) => {
  expect(await service.post('/v1/match', { ...cross, ...spoiled })).toMatchObject({ status, body: { field } });
});
