import type { Holiday } from '@crossbook/calendar';
import type { Product } from '@crossbook/products';
import { diffRulesets, type Difference } from '../diff';
import type { MissingAdvisory, RulebookContent, Ruleset } from '../model';
import { editsBetween, findRuleset, rulesetInForce } from './edits';
import { sameValue } from './same-value';

export const PART_CHANGES = ['added', 'changed', 'removed'] as const;
type PartChange = (typeof PART_CHANGES)[number];

export interface RulesetChange {
  advisory: string;
  change: PartChange;
  summary: string;
  /** The ruleset that an added one displaces, or that takes over from a removed one. */
  comparedWith?: string;
  changes: Difference[];
}

/** A product, holiday or missing advisory. */
export interface ItemChange {
  name: string;
  change: PartChange;
  summary: string;
}

export interface RulebookDiff {
  rulesets: RulesetChange[];
  products: ItemChange[];
  holidays: ItemChange[];
  missingAdvisories: ItemChange[];
}

export const productName = ({ code, type }: Pick<Product, 'code' | 'type'>): string => `${code} ${type}`;
export const holidayName = ({ name, date, fromYear }: Holiday): string =>
  [name, date, fromYear && `from ${fromYear}`].filter(Boolean).join(' ');
const noticeName = ({ advisory }: MissingAdvisory): string => advisory;

function describeItem(before: object | undefined, after: object | undefined): string {
  const [was, now] = [{ ...before }, { ...after }] as [Record<string, unknown>, Record<string, unknown>];
  const fields = Object.keys({ ...was, ...now }).filter((field) => was[field] !== now[field]);
  if (!before) return `is added (${fields.map((field) => `${field} ${now[field]}`).join(', ')})`;
  if (!after) return 'is removed';
  return `changes ${fields.map((field) => `${field} from ${was[field] ?? 'none'} to ${now[field] ?? 'none'}`).join(', ')}`;
}

/** Namesakes are numbered, so that none hides another. */
export function byName<Item>(items: Item[], nameOf: (item: Item) => string): Map<string, Item> {
  const counts = new Map<string, number>();
  return new Map(
    items.map((item) => {
      const name = nameOf(item);
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      return [count > 1 ? `${name} (${count})` : name, item];
    }),
  );
}

function diffItems<Item extends object>(from: Item[], to: Item[], nameOf: (item: Item) => string): ItemChange[] {
  if (from === to) return [];
  const [was, now] = [byName(from, nameOf), byName(to, nameOf)];
  return [...new Set([...now.keys(), ...was.keys()])].flatMap((name): ItemChange[] => {
    const [before, after] = [was.get(name), now.get(name)];
    if (sameValue(before, after)) return [];
    const change = before && after ? 'changed' : after ? 'added' : 'removed';
    return [{ name, change, summary: `${name} ${describeItem(before, after)}` }];
  });
}

/** A future's first option is the one that it stands for, so a mere reordering can change answers. */
function diffDefaultOptions(from: Product[], to: Product[]): ItemChange[] {
  const defaultsOf = (products: Product[]): Map<string | undefined, string> =>
    new Map(
      products
        .flatMap(({ type, underlying, code }) => (type === 'option' ? [[underlying, code] as const] : []))
        .reverse(),
    );
  const was = defaultsOf(from);
  return [...defaultsOf(to)].flatMap(([future, option]): ItemChange[] => {
    if (!future || !was.has(future) || was.get(future) === option) return [];
    const summary = `Options on ${future} now mean ${option}, not ${was.get(future)}`;
    return [{ name: productName({ code: future, type: 'future' }), change: 'changed', summary }];
  });
}

function putRuleset(base: RulebookContent, ruleset: Ruleset): RulesetChange {
  const { advisory, effectiveDate } = ruleset;
  const old = findRuleset(base, advisory);
  if (old) {
    const { changes } = diffRulesets({ ...old, advisory }, ruleset);
    return { advisory, change: 'changed', summary: `${advisory} is corrected`, changes };
  }
  const displaced = rulesetInForce(base, effectiveDate) ?? base.rulesets[0];
  const summary = `${advisory} is added, from ${effectiveDate}`;
  const changes = displaced ? diffRulesets(displaced, ruleset).changes : [];
  return { advisory, change: 'added', summary, comparedWith: displaced?.advisory, changes };
}

function removedRuleset(content: RulebookContent, ruleset: Ruleset): RulesetChange {
  const { advisory, effectiveDate } = ruleset;
  const heir = rulesetInForce(content, effectiveDate);
  const summary = `${advisory} is withdrawn, and ${heir?.advisory ?? 'no ruleset'} governs from ${effectiveDate}`;
  const changes = heir ? diffRulesets(ruleset, heir).changes : [];
  return { advisory, change: 'removed', summary, comparedWith: heir?.advisory, changes };
}

/** What differs in meaning between two whole rulebooks. */
export function diffRulebooks(base: RulebookContent, content: RulebookContent): RulebookDiff {
  const { rulesets, withdrawn } = editsBetween(base, content);
  const removed = base.rulesets.filter(({ advisory }) => withdrawn.includes(advisory));
  return {
    rulesets: [
      ...rulesets.map((each) => putRuleset(base, each)),
      ...removed.map((each) => removedRuleset(content, each)),
    ],
    products: [
      ...diffItems(base.products, content.products, productName),
      ...diffDefaultOptions(base.products, content.products),
    ],
    holidays: diffItems(base.holidays, content.holidays, holidayName),
    missingAdvisories: diffItems(base.missingAdvisories, content.missingAdvisories, noticeName),
  };
}
