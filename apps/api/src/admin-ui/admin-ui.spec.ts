import { useTestService } from '../testing/test-service';

const service = useTestService();

test.each(['/', '/rulebook/RA1607-5?compare=RA1602-5', '/drafts/any/review', '/setup?token=x'])(
  '%s is the page, never cached',
  async (path) => {
    const { status, headers, body } = await service.get(path);
    expect([status, headers.get('cache-control')]).toEqual([200, 'no-cache']);
    expect(body).toContain('<title>Crossbook</title>');
  },
);

test('an asset is compressed, and cached for a year', async () => {
  const [script] = /\/assets\/[^"]+\.js/.exec((await service.get('/')).body);
  const { status, headers } = await service.get(script);
  expect([status, headers.get('content-encoding')]).toEqual([200, 'gzip']);
  expect(headers.get('cache-control')).toBe('public, max-age=31536000, immutable');
});

test.each(['/v1/nothing', '/nothing', '/assets/nothing.js', '/assets/..%2Findex.html', '/assets/%00'])(
  '%s is a problem',
  async (path) => {
    const { status, headers, body } = await service.get(path, { accept: 'text/html' });
    expect([status, body.code]).toEqual([404, 'not-found']);
    expect(headers.get('content-type')).toContain('application/problem+json');
  },
);

test('the pages stay out of OpenAPI', async () => {
  const paths = Object.keys((await service.get('/openapi.json')).body.paths);
  expect(paths.filter((path) => path === '/' || /^\/(assets|rulebook)/.test(path))).toEqual([]);
});
