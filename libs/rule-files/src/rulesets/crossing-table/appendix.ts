import { joinWords } from '@crossbook/problems';
import type { Product } from '@crossbook/products';
import { distinctTexts, type SheetRow } from '../sheet';
import type { UnplacedRow } from './report';

const PAIR = /\b([A-Z]{3})\/(?:[A-Z][a-z]+ )?([A-Z]{3})\b(?: or ([A-Z]{3})\b)?/;
const SIZES = ['micro', 'mini'];
const BULLET = /^(?:[-•·–]|\d+[.)](?=\s|$)|\d+$)\s*/;
const COLUMN_HEADING = /^(?:(?:product|contract|globex)s?\s*)?(?:name|code|symbol)?$/i;

function nameWords(name: string): Set<string> {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return new Set(words.filter((word) => word !== 'futures' && word !== 'future'));
}

/** Matches by currency pair: the exchange's product names are longer than the catalogue's, but both give the pair. */
function nameMatcher(futures: Product[]): (name: string) => Product[] {
  const known = futures.map((product) => ({
    product,
    words: [...nameWords(product.name)],
    pair: PAIR.exec(product.name),
  }));
  return (name) => {
    const words = nameWords(name);
    const [, base, ...quotes] = PAIR.exec(name) ?? [];
    const within = known.filter((each) => each.words.every((word) => words.has(word)));
    const spelledAlike = within.filter((each) => each.words.join() === [...words].join());
    const paired = within.filter(
      (each) =>
        each.pair &&
        each.pair[1] === base &&
        quotes.includes(each.pair[2] as string) &&
        SIZES.every((size) => each.words.includes(size) === words.has(size)),
    );
    return (spelledAlike.length > 0 ? spelledAlike : paired).map(({ product }) => product);
  };
}

/** The codes of the appendix's products among `futures`, and the names that match none or several. */
export function matchAppendix(rows: SheetRow[], futures: Product[]): { codes: string[]; unplaced: UnplacedRow[] } {
  const known = new Set(futures.map(({ code }) => code));
  const match = nameMatcher(futures);
  const codes = new Set<string>();
  const unplaced: UnplacedRow[] = [];
  for (const row of rows) {
    const texts = distinctTexts(row).map((text) => (known.has(text) ? text : text.replace(BULLET, '')));
    const given = texts.filter((text) => known.has(text));
    given.forEach((code) => codes.add(code));
    const names = texts.filter((text) => !known.has(text) && !COLUMN_HEADING.test(text));
    // If the line gives a product code, use that and ignore the name.
    if (names.length <= given.length) continue;
    for (const text of names) {
      const found = match(text).map(({ code }) => code);
      if (found.length === 1) codes.add(found[0] as string);
      else {
        const doubt =
          found.length > 0 ? `It could be ${joinWords(found, 'or')}` : 'No future in the catalogue has this name';
        unplaced.push({
          row: row.number,
          text,
          reason: `${doubt}. Put its Globex code in the next cell, or add it to the list in the draft.`,
        });
      }
    }
  }
  return { codes: [...codes], unplaced };
}
