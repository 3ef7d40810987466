import { Database } from '@crossbook/store';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { correction, draft, fxPercent, publish } from '../drafts/testing/editing';
import { DraftsService } from '../drafts/drafts.service';
import { ReviewsService } from '../drafts/reviews.service';
import { RevisionCache } from '../rulebook/revision-cache.service';
import { ADMIN_TOKEN } from '../testing/http-client';
import { eventually } from '../testing/service-process';
import { useTestService } from '../testing/test-service';
import { BackgroundThreadService } from './background-thread.service';

// The thread runs the last build.
const service = useTestService({ CROSSBOOK_BACKGROUND_THREAD: 'true', CROSSBOOK_REPLAY_WORKERS: '0' });
const thread = () => service.app.get(BackgroundThreadService);
const spyOnMainThread = () => jest.spyOn(service.app.get(DraftsService), 'create');
afterEach(() => jest.restoreAllMocks());

test('a caller without the permission is refused before the thread starts', async () => {
  const port = jest.spyOn(thread(), 'port');
  expect((await service.post('/v1/drafts', correction(31))).status).toBe(401);
  expect(port).not.toHaveBeenCalled();
});

test("the thread publishes in the caller's name, and the very next lookup sees it", async () => {
  const onMainThread = jest.spyOn(service.app.get(ReviewsService), 'publish');
  const revision = await publish(service.admin, correction(32));
  expect(await fxPercent(service)).toBe(32);
  expect(onMainThread).not.toHaveBeenCalled();
  const { drafts } = (await service.admin.get('/v1/drafts')).body;
  expect(drafts).toMatchObject([{ author: 'admin token', publishedRevision: revision }]);
});

test('a publish keeps what was worked out from the rules that it leaves alone', async () => {
  const before = service.app.get(RevisionCache).latest;
  await publish(service.admin, correction(36));
  const { spans } = service.app.get(RevisionCache).latest;
  expect(spans[0]).toBe(before.spans[0]);
  expect(await fxPercent(service)).toBe(36);
});

test('the thread answers from a revision that was published elsewhere', async () => {
  const database = service.app.get(Database);
  const revisions = service.app.get(RevisionCache);
  await thread().port();
  const publication = { content: revisions.latest.data, reason: 'By another instance', actor: 'a test' };
  const revision = await database.transaction((transaction) => transaction.revisions.publish(publication));
  await revisions.refresh();
  expect((await service.get('/v1/table')).body.revision).toBe(revision);
});

test('requests share a connection to the thread', async () => {
  await service.admin.get('/v1/drafts');
  const connect = jest.spyOn(Agent.prototype, 'createConnection');
  expect((await service.admin.get('/v1/drafts')).status).toBe(200);
  expect(connect).not.toHaveBeenCalled();
});

test('every route of drafts, imports, replays and the audit trail is passed on, and no lookup', async () => {
  const port = jest.spyOn(thread(), 'port');
  const { paths } = (await (await fetch(`${service.url}/openapi.json`)).json()) as { paths: object };
  const slowPaths = Object.keys(paths).filter((path) => /^\/v1\/(drafts|imports|replays|audit)/.test(path));
  const routes = slowPaths.flatMap((path) => Object.keys(paths[path]).map((method) => [method.toUpperCase(), path]));
  for (const [method, path] of routes.filter(([, path]) => !path.endsWith('/demo'))) {
    port.mockClear();
    const { status } = await service.admin.request(method, path.replace(/{\w+}/g, '1'));
    expect([method, path, port.mock.calls.length, status < 500]).toEqual([method, path, 1, true]);
  }
  port.mockClear();
  await fxPercent(service);
  expect([routes.length > 30, port.mock.calls]).toEqual([true, []]);
});

test('a problem comes back with its field, and a body arrives as it was written', async () => {
  const json = JSON.stringify(correction(33)).replace('"percent":33', '"percent":1e999');
  const headers = { 'content-type': 'application/json', 'x-request-id': 'mine' };
  const answer = await service.admin.post('/v1/drafts', json, headers);
  expect([answer.status, answer.body.field]).toEqual([400, 'changes[0].set.percent']);
  expect(answer.headers.get('x-request-id')).toBe('mine');
});

test('files pass both ways, as a body and in a form', async () => {
  const { bytes, headers } = await service.get('/v1/rulesets/RA2112-5R/export?format=xlsx');
  expect(headers.get('content-disposition')).toContain('RA2112-5R.xlsx');
  const form = new FormData();
  form.append('file', new Blob([bytes]), 'rules.xlsx');
  for (const body of [bytes, form]) {
    const imported = await service.admin.post('/v1/imports/ruleset?reason=Again', body);
    expect([imported.status, imported.body.draft.advisory]).toEqual([201, 'RA2112-5R']);
  }
});

test('a compressed answer and a 304 pass through', async () => {
  const { body, headers } = await service.get('/v1/table');
  expect([headers.get('content-encoding'), body.rows.length > 0]).toEqual(['gzip', true]);
  expect((await service.get('/v1/table', { 'if-none-match': headers.get('etag') })).status).toBe(304);
});

function startUpload(path: string, headers = {}) {
  const options = { method: 'POST', headers: { authorization: `Bearer ${ADMIN_TOKEN}`, ...headers } };
  const upload = request(service.url + path, options).on('error', () => undefined);
  upload.write(Buffer.alloc(600_000, 'a'));
  return upload;
}

test('a file that is too large is refused while it is still arriving', async () => {
  const upload = startUpload('/v1/imports/ruleset', { 'content-length': 2 ** 31 });
  const [response] = await once(upload, 'response');
  upload.destroy();
  expect(response.statusCode).toBe(413);
});

test('an upload that its caller abandons leaves no file', async () => {
  const countFiles = () => service.app.get(Database).prisma.replayFile.count();
  const upload = startUpload('/v1/replays');
  await eventually(async () => expect(await countFiles()).toBe(1));
  upload.destroy();
  await eventually(async () => expect(await countFiles()).toBe(0));
});

test("the thread's port refuses anyone but the main thread", async () => {
  expect((await fetch(`http://127.0.0.1:${await thread().port()}/v1/drafts`)).status).toBe(403);
});

test('if the thread cannot start, the main thread answers', async () => {
  const onMainThread = spyOnMainThread();
  jest.spyOn(thread(), 'port').mockResolvedValue(undefined);
  await draft(service.admin, correction(34));
  expect(onMainThread).toHaveBeenCalledTimes(1);
});

test('a thread that has died is started again', async () => {
  const onMainThread = spyOnMainThread();
  await thread().onApplicationShutdown();
  await draft(service.admin, correction(35));
  expect(onMainThread).not.toHaveBeenCalled();
});
