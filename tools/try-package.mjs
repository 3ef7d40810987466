// Installs Crossbook outside the checkout, from `npm pack` and from a git URL of the last commit, and uses it as a
// vendor would. Name `tarball`, `git` or `global-git` to try only those.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

const TOKEN = 'a-token-for-this-trial';
const LOOKUP = "new Evaluator().lookUp({ product: 'OZN', date: '2016-06-06' })";
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|DATABASE_URL|CROSSBOOK_|HOST$)/i.test(name)),
);
const run = (file, args, cwd) =>
  execFileSync(file, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function tryClient(project) {
  const print = `console.log(${LOOKUP}.advisory)`;
  const loaded = 'console.log(Object.keys(require.cache).length)';
  assert.equal(
    run('node', ['-e', `const { Evaluator } = require('crossbook/client'); ${print}; ${loaded}`], project),
    'RA1607-5\n1\n',
  );
  assert.equal(
    run('node', ['--input-type=module', '-e', `import { Evaluator } from 'crossbook/client'; ${print}`], project),
    'RA1607-5\n',
  );

  const typed = `import { Evaluator } from 'crossbook/client';\n// @ts-expect-error\nconst wrong: number = ${LOOKUP}.protocols.C.status;\n`;
  for (const name of ['use.mts', 'use.cts']) writeFileSync(join(project, name), typed);
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync('node', [tsc, '--noEmit', '--strict', '--module', 'nodenext', 'use.mts', 'use.cts'], {
    cwd: project,
    stdio: 'inherit',
  });
}

async function tryService(command, project) {
  const settings = { PORT: '0', CROSSBOOK_DATA_DIR: join(project, 'data'), CROSSBOOK_ADMIN_TOKEN: TOKEN };
  const service = spawn(command, ['serve'], {
    cwd: project,
    env: { ...env, ...settings },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(service, 'exit');
  try {
    let url;
    for await (const line of createInterface({ input: service.stdout })) if ((url = JSON.parse(line).url)) break;
    service.stdout.resume();
    const get = (path, method) => fetch(url + path, { method, headers: { authorization: `Bearer ${TOKEN}` } });
    assert.equal((await (await get('/v1/protocols?product=OZN&date=2016-06-06')).json()).advisory, 'RA1607-5');
    const [, script] = /src="(\/assets\/[^"]+)"/.exec(await (await get('/')).text());
    for (const path of [script, '/docs/swagger-ui-bundle.js']) assert.equal((await get(path)).status, 200);

    let replay = await (await get('/v1/replays/demo', 'POST')).json();
    for (let tries = 0; tries < 300 && ['queued', 'running'].includes(replay.status); tries++) {
      await sleep(200);
      replay = await (await get(`/v1/replays/${replay.id}`)).json();
    }
    assert.equal(replay.status, 'done');
  } finally {
    service.kill();
    await exited;
  }
}

const gitUrl = `git+${pathToFileURL(process.cwd())}`;
const INSTALLS = {
  tarball: (project) => [join(project, run('npm', ['pack', '--silent', '--pack-destination', project]).trim())],
  git: () => [gitUrl],
  'global-git': (project) => ['--global', '--prefix', project, gitUrl],
};

const folder = mkdtempSync(join(tmpdir(), 'crossbook-package-'));
try {
  for (const way of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(INSTALLS)) {
    const project = join(folder, way);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true, "scarfSettings": { "enabled": false } }');
    run('npm', ['install', '--no-audit', '--no-fund', '--loglevel', 'error', ...INSTALLS[way](project)], project);
    const local = existsSync(join(project, 'node_modules'));
    const command = join(project, local ? 'node_modules/.bin' : 'bin', 'crossbook');
    assert.deepEqual(JSON.parse(run(command, ['query', 'OZN', '--date', '2016-06-06', '--json'], project)).permitted, [
      'C',
    ]);
    if (local) tryClient(project);
    await tryService(command, project);
    console.log(`Installed as ${way}, Crossbook works.`);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
