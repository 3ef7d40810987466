import { httpClient } from '../../testing/http-client';

type Client = ReturnType<typeof httpClient>;

export const PASSWORD = 'a password for tests';

/** A client that holds a login's cookie and CSRF token. */
export function browserFor(url: string, reply: Awaited<ReturnType<Client['post']>>) {
  const cookie = reply.headers.get('set-cookie')!.split(';')[0]!;
  return { cookie, ...httpClient(url, { cookie, 'x-csrf-token': reply.body.csrfToken }) };
}

export async function signIn(url: string, name: string, password = PASSWORD) {
  return browserFor(url, await httpClient(url).post('/v1/session', { name, password }));
}

export async function addUser(service: { url: string; admin: Client }, name: string, role = name) {
  expect((await service.admin.post('/v1/users', { name, role, password: PASSWORD })).status).toBe(201);
  return signIn(service.url, name);
}

let keysMade = 0;

export async function addKey(url: string, maker: Client, scopes: readonly string[], more = {}) {
  const { status, body } = await maker.post('/v1/keys', { name: `test-${++keysMade}`, scopes, ...more });
  expect(status).toBe(201);
  const headers = { authorization: `Bearer ${body.secret}` };
  return { ...body, headers, ...httpClient(url, headers) };
}
