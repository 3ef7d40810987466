import { once } from 'node:events';
import { get } from 'node:http';
import { Socket } from 'node:net';
import { useTestService } from '../testing/test-service';
import { HTTP_LIMITS } from './limits';

const service = useTestService();
const LOOKUP = '/v1/protocols?product=OZN&date=2016-07-12';
afterEach(() => jest.restoreAllMocks());

/** The service's own response object, and the one that the caller gets. */
async function lookUp() {
  const [[, sent], [received]] = await Promise.all([
    once(service.app.getHttpServer(), 'request'),
    once(get(service.url + LOOKUP, { agent: false }), 'response'),
  ]);
  await once(received.resume(), 'end');
  return { sent, received };
}

test('a lookup starts no timer for inactivity', async () => {
  const setTimeout = jest.spyOn(Socket.prototype, 'setTimeout');
  for (let count = 0; count < 10; count++) await lookUp();
  // The periodic sweep may meet one of them.
  expect(setTimeout.mock.calls.filter(([ms]) => ms === HTTP_LIMITS.inactivityMs).length).toBeLessThan(2);
});

test('no plugin waits for the end of a lookup', async () => {
  expect((await lookUp()).sent.listenerCount('close')).toBe(0);
});

test('a lookup has two security headers, not all those of a page', async () => {
  expect(Object.keys((await lookUp()).received.headers).sort()).toEqual([
    'connection',
    'content-length',
    'content-security-policy',
    'content-type',
    'date',
    'x-content-type-options',
    'x-request-id',
  ]);
});
