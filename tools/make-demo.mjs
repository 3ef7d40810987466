import { writeFileSync } from 'node:fs';
import { HEADER, madeUpCrosses } from '../bench/replay/made-up-crosses.mjs';

const TITLE = 'Made-up crosses for the demo. None of these trades took place.';

writeFileSync('seeds/demo/made-up-crosses.csv', [TITLE, HEADER, ...madeUpCrosses(4000), ''].join('\n'));
