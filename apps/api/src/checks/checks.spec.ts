import { useTestService } from '../testing/test-service';

const service = useTestService();
const rfq = { type: 'rfq', at: '2016-07-12T14:00:00Z' };
const early = { product: 'LO', protocol: 'R', events: [rfq, { type: 'rfc', at: '2016-07-12T14:00:14.999999999Z' }] };

test('a check answers as the contract shows', async () => {
  expect(await service.post('/v1/checks', early)).toMatchObject({
    status: 200,
    body: {
      verdict: 'violation',
      protocol: 'R',
      advisory: 'RA1608-5',
      revision: 1,
      findings: [{ code: 'too-early' }],
      notChecked: expect.arrayContaining(['consent']),
    },
  });
});

test('a batch takes each what-if that a lookup does', async () => {
  const checks = [
    { ...early, events: [rfq] },
    { ...early, changes: [{ protocol: 'R', set: { minSeconds: 10 } }] },
    { ...early, product: 'DC', type: 'option', against: 'RA2112-5R' },
    { ...early, product: 'DC', type: 'option', against: 'RA1718-5', strict: true },
    { ...early, revision: 9 },
    { ...early, protocol: 'G' },
  ];
  expect((await service.post('/v1/checks/batch', { checks })).body.results).toMatchObject([
    { verdict: 'pending', window: { opensAt: '2016-07-12T14:00:15Z', closesAt: '2016-07-12T14:00:30Z' } },
    { verdict: 'compliant' },
    { verdict: 'compliant' },
    { verdict: 'undetermined' },
    { error: { code: 'unknown-revision' } },
    { error: { field: 'events' } },
  ]);
});
