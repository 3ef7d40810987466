import { startTestService, useTestService } from '../testing/test-service';
import { PASSWORD, addUser, browserFor, signIn } from './testing/people';

afterEach(() => jest.restoreAllMocks());

test('the first start prints a link that makes one admin, once', async () => {
  const stderr = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  const service = await startTestService({
    CROSSBOOK_LOG_LEVEL: 'silent',
    CROSSBOOK_PUBLIC_URL: 'https://rules.example.com/',
  });
  try {
    const [, token] = /https:\/\/rules\.example\.com\/setup\?token=(\S+)/.exec(stderr.mock.calls.join())!;
    const setUp = (more: object) => service.post('/v1/setup', { token, name: 'Admin', password: PASSWORD, ...more });
    expect((await service.get('/v1/setup')).body).toEqual({ needed: true });
    expect((await setUp({ token: 'a guess' })).status).toBe(403);
    expect((await setUp({ password: 'tiny-one' })).body.detail).toBe('password must be text of 12 to 200 characters.');

    const replies = await Promise.all([setUp({}), setUp({ name: 'rival' })]);
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 409]);
    const reply = replies.find(({ status }) => status === 201)!;
    expect(reply.headers.get('set-cookie')).toMatch(/HttpOnly; Secure; SameSite=Strict/);
    expect((await browserFor(service.url, reply).get('/v1/users')).body.users).toMatchObject([{ role: 'admin' }]);

    stderr.mockClear();
    await (await startTestService({ DATABASE_URL: service.databaseUrl })).stop();
    expect(stderr).not.toHaveBeenCalled();
  } finally {
    await service.stop();
  }
});

describe('logins', () => {
  const service = useTestService();
  const logIn = (name: string, password: string) => service.post('/v1/session', { name, password });
  const update = (name: string, change: object) => service.admin.request('PATCH', `/v1/users/${name}`, change);

  test('a login needs its CSRF token to change anything, and ends on signing out', async () => {
    const editor = await addUser(service, 'editor');
    const { cookie } = editor;
    expect((await editor.get('/v1/session')).body).toMatchObject({ actor: 'editor', user: { role: 'editor' } });
    expect((await service.get('/v1/drafts', { cookie })).status).toBe(200);
    expect((await service.post('/v1/drafts', { reason: 'Test' }, { cookie })).status).toBe(403);
    expect((await service.post('/v1/drafts', { reason: 'Test' }, { cookie, 'x-csrf-token': 'wrong' })).status).toBe(
      403,
    );
    expect((await editor.post('/v1/drafts', { reason: 'Test' })).body.author).toBe('editor');

    expect((await editor.request('DELETE', '/v1/session')).status).toBe(204);
    expect((await editor.get('/v1/drafts')).status).toBe(401);
    expect((await editor.get('/v1/session')).body).toEqual({ permissions: ['rules:read'] });
    expect((await editor.get('/v1/protocols?product=ZN')).status).toBe(200);
  });

  test('a login follows its role, and lasts twelve hours', async () => {
    const viewer = await addUser(service, 'viewer');
    expect((await viewer.post('/v1/drafts', { reason: 'Test' })).status).toBe(403);
    await update('viewer', { role: 'editor' });
    expect((await viewer.post('/v1/drafts', { reason: 'Test' })).status).toBe(201);
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 12 * 3_600_000);
    expect((await viewer.get('/v1/drafts')).status).toBe(401);
  });

  test('a new password ends the other logins, and disabling ends them all', async () => {
    const [here, elsewhere] = [await addUser(service, 'mover', 'viewer'), await signIn(service.url, ' MOVER ')];
    const change = (currentPassword: string) =>
      here.request('PUT', '/v1/session/password', { currentPassword, newPassword: 'another good password' });
    expect((await change('wrong')).body.field).toBe('currentPassword');
    expect((await change(PASSWORD)).status).toBe(204);
    expect([(await here.get('/v1/drafts')).status, (await elsewhere.get('/v1/drafts')).status]).toEqual([200, 401]);
    expect((await logIn('mover', PASSWORD)).status).toBe(401);
    await update('mover', { disabled: true });
    expect((await here.get('/v1/drafts')).status).toBe(401);
    expect((await logIn('mover', 'another good password')).body).toEqual((await logIn('nobody', PASSWORD)).body);
  });

  test('five wrong passwords, even sent together, stop the tries until a reset', async () => {
    await service.admin.post('/v1/users', { name: 'forgetful', role: 'viewer', password: PASSWORD });
    const replies = await Promise.all(Array.from({ length: 7 }, () => logIn('forgetful', 'wrong')));
    expect(replies.map(({ status }) => status).sort()).toEqual([401, 401, 401, 401, 401, 429, 429]);
    expect((await logIn('forgetful', PASSWORD)).body.detail).toMatch(/15 min/);
    expect((await service.admin.get('/v1/audit?action=login.failed&subject=user:forgetful')).body.records).toHaveLength(
      5,
    );
    await update('forgetful', { password: PASSWORD });
    expect((await logIn('forgetful', PASSWORD)).status).toBe(200);
  });

  test('a name is taken once, and the only admin stays one', async () => {
    const add = (name: string) => service.admin.post('/v1/users', { name, role: 'admin', password: PASSWORD });
    expect([(await add('admin')).status, (await add('ADMIN')).status, (await add('admin token')).status]).toEqual([
      201, 409, 400,
    ]);
    expect((await update('admin', { role: 'viewer' })).status).toBe(409);
    expect((await update('admin', { disabled: true })).status).toBe(409);
  });
});
