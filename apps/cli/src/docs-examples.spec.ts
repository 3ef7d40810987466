import { useTestService } from '@crossbook/api/testing';
import { FINDING_CODES } from '@crossbook/conduct';
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT, crossbook, useScratchFolder } from './testing/run-command';

const service = useTestService();
const scratch = useScratchFolder();
const DOCUMENTED_URL = 'http://127.0.0.1:5390';
const read = (page) => readFileSync(join(ROOT, page), 'utf8');

/** Each block of code that is followed at once by its output. */
const examples = ['README.md', 'docs/integration.md', 'docs/matching.md', 'docs/checks.md'].flatMap((page) =>
  [...read(page).matchAll(/```(sh|js)\n((?:(?!```)[^])+)```\n\n```(?:json|text)\n([^]+?)```/g)].map(
    ([, language, code, output], index) => {
      return { title: `${page}, example ${index + 1}`, language, code: code.trim(), output };
    },
  ),
);

async function runShell(code) {
  if (code.startsWith('crossbook ')) return (await crossbook(code.slice('crossbook '.length))).json();
  const [, path, body] = /^curl '?http:\/\/127\.0\.0\.1:5390([^\s']+)'?(?: --json '([^']+)')?$/.exec(code);
  return (await (body ? service.post(path, JSON.parse(body)) : service.get(path))).body;
}

async function runScript(code) {
  writeFileSync(scratch('example.mjs'), code.replaceAll(DOCUMENTED_URL, service.url));
  return (await promisify(execFile)(process.execPath, [scratch('example.mjs')], { env: {} })).stdout;
}

beforeAll(() => {
  mkdirSync(scratch('node_modules'));
  symlinkSync(ROOT, scratch('node_modules', 'crossbook'), 'junction');
});

test('the pages have the examples that they are meant to', () => {
  expect(examples).toHaveLength(7);
});

test.each(examples)('$title gives what it shows', async ({ language, code, output }) => {
  if (language === 'js') expect(await runScript(code)).toBe(output);
  else expect(await runShell(code)).toMatchObject(JSON.parse(output));
});

test('the checks page lists every finding code', () => {
  expect(FINDING_CODES.filter((code) => !read('docs/checks.md').includes(`\`${code}\``))).toEqual([]);
});

test('every link between pages leads somewhere', () => {
  const pages = [
    'README.md',
    'seeds/README.md',
    ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
  ];
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      if (!existsSync(join(ROOT, target))) return `${page}: ${link}`;
      const headings = anchor
        ? [...read(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
            title
              .toLowerCase()
              .replace(/[^\w -]/g, '')
              .replaceAll(' ', '-'),
          )
        : [];
      return anchor && !headings.includes(anchor) ? `${page}: ${link}` : [];
    }),
  );
  expect(broken).toEqual([]);
});
