import { startTestService, useTestService } from '../testing';

const service = useTestService();
const LOOKUP = '/v1/protocols?product=ZN';

async function withService(environment, use) {
  const other = await startTestService({ DATABASE_URL: service.databaseUrl, ...environment });
  await use(other).finally(other.stop);
}

test("every answer has a request id: the caller's if it is plain text", async () => {
  const idOf = async (path, headers) => (await service.get(path, headers)).headers.get('x-request-id');
  expect(await idOf(LOOKUP, { 'x-request-id': 'oms-42' })).toBe('oms-42');
  const made = [await idOf(LOOKUP, { 'x-request-id': '<b> "x"' }), await idOf('/v1/nothing')];
  expect(made).toEqual([expect.stringMatching(/^[\w-]+$/), expect.stringMatching(/^[\w-]+$/)]);
  expect(made[0]).not.toBe(made[1]);
});

test('answers and pages carry security headers, and no other origin is allowed by default', async () => {
  for (const path of [LOOKUP, '/docs']) {
    const { status, headers } = await service.get(path, { origin: 'https://oms.example.com' });
    expect([status, headers.get('x-content-type-options'), headers.get('access-control-allow-origin')]).toEqual([
      200,
      'nosniff',
      null,
    ]);
    expect(headers.get('content-security-policy')).toContain("frame-ancestors 'none'");
  }
});

test('CORS admits the listed origins only, and never with cookies', () =>
  withService({ CROSSBOOK_CORS_ORIGINS: 'https://oms.example.com' }, async ({ request }) => {
    const preflight = (origin) =>
      request('OPTIONS', '/v1/match', undefined, { origin, 'access-control-request-method': 'POST' });
    const { headers } = await preflight('https://oms.example.com');
    expect([headers.get('access-control-allow-origin'), headers.get('access-control-allow-credentials')]).toEqual([
      'https://oms.example.com',
      null,
    ]);
    const lookup = await request('GET', LOOKUP, undefined, { origin: 'https://oms.example.com' });
    expect([lookup.status, lookup.headers.get('access-control-allow-origin')]).toEqual([
      200,
      'https://oms.example.com',
    ]);
    expect((await preflight('https://other.example.com')).headers.get('access-control-allow-origin')).toBeNull();
  }));

test('an address past its rate gets 429, while another address and the health routes go on', () =>
  withService({ CROSSBOOK_RATE_LIMIT: '2', CROSSBOOK_PROXY_HOPS: '1' }, async ({ get }) => {
    const from = (address) => get(LOOKUP, { 'x-forwarded-for': address });
    const burst = await Promise.all(Array.from({ length: 30 }, () => from('192.0.2.1')));
    const refused = burst.find(({ status }) => status === 429);
    expect([refused.body.code, refused.headers.get('retry-after')]).toEqual(['rate-limited', '1']);
    expect([
      (await from('192.0.2.2')).status,
      (await get('/health/ready', { 'x-forwarded-for': '192.0.2.1' })).status,
    ]).toEqual([200, 200]);
  }));

test('metrics count requests by route, for those with a key', async () => {
  await service.get('/v1/products/ZN/timeline');
  expect((await service.get('/metrics')).status).toBe(401);
  const { body } = await service.admin.get('/metrics');
  expect(body).toContain(
    'crossbook_http_request_duration_seconds_count{method="GET",route="/v1/products/:code/timeline",status="200"} 1\n',
  );
  expect(body).toMatch(/^crossbook_revision 1$[^]*^crossbook_database_up 1$/m);
});

test.each([
  ['text that is not JSON', '{"product":', 'application/json', 400, 'invalid-request'],
  ['no body', '', 'application/json', 400, 'invalid-request'],
  ['a form', 'product=ZN', 'application/x-www-form-urlencoded', 415, 'unsupported-media-type'],
  ['a poisoned prototype', '{"__proto__":{"product":"ZN"}}', 'application/json', 400, 'invalid-request'],
])('%s is a problem', async (_title, body, type, status, code) => {
  expect(await service.post('/v1/protocols', body, { 'content-type': type })).toMatchObject({ status, body: { code } });
});
