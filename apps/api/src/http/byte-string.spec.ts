import { fastify } from 'fastify';
import { once } from 'node:events';
import { get } from 'node:http';
import { sendJsonBytes, streamJsonBytes, toByteString } from './byte-string';

const JSON_TEXT = '["§ 4 “é” 😀"]';

async function serving(handler, use) {
  const server = fastify({ forceCloseConnections: true });
  server.get('/', (_request, reply) => handler(reply.header('x-request-id', 'mine')));
  await use(await server.listen({ host: '127.0.0.1', port: 0 })).finally(() => server.close());
}

async function* chunksThen(chunks, error) {
  yield* chunks.map(toByteString);
  if (error) throw error;
}

test.each([
  ['whole', (reply) => sendJsonBytes(reply, toByteString(JSON_TEXT))],
  ['in chunks', (reply) => streamJsonBytes(reply, chunksThen([JSON_TEXT.slice(0, 5), JSON_TEXT.slice(5), '']))],
])('JSON sent %s arrives as UTF-8, with the headers set before', (_, send) =>
  serving(send, async (url) => {
    const response = await fetch(url);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'application/json; charset=utf-8',
      'x-request-id': 'mine',
    });
    expect(await response.text()).toBe(JSON_TEXT);
  }),
);

test('a failure before the first chunk is an error response', () =>
  serving(
    (reply) => streamJsonBytes(reply, chunksThen([], new Error('Broken'))),
    async (url) => expect((await fetch(url)).status).toBe(500),
  ));

test('a later failure cuts the connection, so that half an answer cannot pass for a whole one', () =>
  serving(
    (reply) => streamJsonBytes(reply, chunksThen(['[1'], new Error('Broken'))),
    (url) => expect(fetch(url).then((response) => response.text())).rejects.toThrow(/terminated|fetch failed/),
  ));

test('the work stops when the caller leaves', () => {
  let onStopped;
  const stopped = new Promise((resolve) => (onStopped = resolve));
  async function* endless() {
    try {
      for (;;) yield toByteString(' '.repeat(100_000));
    } finally {
      onStopped('stopped');
    }
  }
  return serving(
    (reply) => streamJsonBytes(reply, endless()),
    async (url) => {
      const [response] = await once(get(url), 'response');
      response.destroy();
      expect(await stopped).toBe('stopped');
    },
  );
});
