import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { catchProblem, seedsFolder } from '../testing/bundled-rulebook';
import { loadSeeds } from './load-seeds';

test.each([
  ['rulesets/RA1602-5.yaml', 'options: C20%', 'options: C20', /RA1602-5.yaml: table\[\d+\].options has "C20"/],
  ['rulesets/RA1602-5.yaml', 'options: C20%', 'options: C120%', /RA1602-5 row \d+.*120%/],
  ['rulesets/RA1602-5.yaml', 'options: C20%', 'option: C20%', /Did you mean options\?/],
  ['rulesets/RA1602-5.yaml', 'class: weather', 'class: fx', /same products as an earlier row/],
  ['rulesets/RA1718-5.yaml', 'advisory: RA1608-5', 'advisory: RA9999-5', /not a ruleset that we hold/],
  ['amendments.yaml', 'percent: 35', 'percent: 135', /amendments\[0\].changes\[0\].set.percent/],
  ['amendments.yaml', 'protocol: C', 'protocol: R', /amendment of 2017-08-14 is not valid/],
  ['trading-hours.yaml', 'until: 2015-09-18', 'until: 2012-09-18', /before they start/],
  ['products.csv', 'MES,future,CME', 'MES,future,ICE', /products.csv: line 3.exchange/],
])('a slip in %s (%s to %s) is refused by name', (file, right, wrong, message) => {
  const folder = mkdtempSync(join(tmpdir(), 'crossbook-seeds-'));
  try {
    cpSync(seedsFolder, folder, { recursive: true });
    writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(right, wrong));
    expect(catchProblem(() => loadSeeds(folder)).detail).toMatch(message);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
