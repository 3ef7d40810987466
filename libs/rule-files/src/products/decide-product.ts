import { joinWords } from '@crossbook/problems';
import { mergeAliases, type Product } from '@crossbook/products';
import { describeScope, findRow, type Ruleset } from '@crossbook/rulebook';
import type { ClassifiedListing } from './classify';
import { withoutUndefined } from './listing';

export const QUESTIONS = ['type', 'exchange', 'class', 'subgroup', 'conflict'] as const;

/** A product that a person must classify, with the fields that could be read from the file. */
export interface UndecidedProduct extends Partial<Product> {
  code: string;
  where: string;
  question: (typeof QUESTIONS)[number];
  reason: string;
  /** The file's name for a subgroup that we do not know. Mapping it decides all of its products. */
  unknownSubgroup?: string;
  /** The catalogue's entry, which stays until someone decides otherwise. */
  current?: Product;
}

export interface DecisionContext {
  current?: Product;
  /** For a future: the catalogue's option with the same code, if any. */
  optionWithCode?: Product;
  /** The ruleset that must have a row for every product. */
  newest: Ruleset;
}

const CLASS_FIELDS = ['exchange', 'productClass', 'subgroup', 'underlying'] as const;

/** Merges one product's listings. Aliases and security groups add to the catalogue's; otherwise the first wins. */
function combine(listings: ClassifiedListing[], current: Product | undefined): ClassifiedListing {
  const all = [current ?? {}, ...listings] as Partial<Product>[];
  const aliases = mergeAliases(...all.map((each) => each.aliases));
  const securityGroups = [...new Set(all.flatMap((each) => each.securityGroups ?? []))];
  return {
    ...(Object.assign({}, ...listings.map(withoutUndefined).reverse()) as ClassifiedListing),
    ...(aliases.length > 0 && { aliases }),
    ...(securityGroups.length > 0 && { securityGroups }),
  };
}

/** Turns a file's listings of one code into a product, or into a question for a person to decide. */
export function decideProduct(
  listings: ClassifiedListing[],
  { current, optionWithCode, newest }: DecisionContext,
): Product | UndecidedProduct {
  const { where, unreadClass, unknownSubgroup, ...stated } = combine(listings, current);
  const ask = (question: UndecidedProduct['question'], reason: string, shown = stated): UndecidedProduct =>
    withoutUndefined({ ...shown, where, question, reason, unknownSubgroup, current });

  for (const field of CLASS_FIELDS) {
    const values = [...new Set(listings.flatMap((listing) => listing[field] ?? []))];
    if (values.length > 1)
      return ask('conflict', `The file gives its ${field} as ${joinWords(values)}.`, { ...stated, [field]: undefined });
  }
  if (unreadClass) return ask(stated.productClass ? 'subgroup' : 'class', unreadClass);
  if (current) {
    const differs = CLASS_FIELDS.find(
      (field) => stated[field] && stated[field] !== current[field] && (current[field] || field !== 'underlying'),
    );
    if (!differs) return { ...current, ...stated };
    const reason = `The file gives its ${differs} as ${stated[differs]}; the catalogue has ${current[differs] ?? 'none'}.`;
    const subgroup = stated.subgroup ?? (differs === 'underlying' ? current.subgroup : undefined);
    return ask('conflict', reason, { ...current, ...stated, subgroup });
  }

  const { code, type, exchange, productClass } = stated;
  if (!type) return ask('type', 'The file does not say whether it is a future or an option.');
  if (!exchange) return ask('exchange', 'The file does not say which exchange lists it.');
  if (!productClass) return ask('class', 'The file does not settle its class.');
  if (optionWithCode)
    return ask(
      'conflict',
      `${code} now means ${optionWithCode.name}. With a future of that code, it would mean the future.`,
    );
  const product = { name: `${code} ${type}s`, ...stated, type, exchange, productClass };
  if (findRow(newest, product)) return product;
  const subgroups = newest.rows.flatMap(
    (row) => (row.exchange === exchange && row.productClass === productClass && row.subgroup) || [],
  );
  if (subgroups.length === 0) return ask('class', `${newest.advisory} has no row for ${describeScope(product)}.`);
  return ask('subgroup', `${newest.advisory} goes by subgroup here: ${joinWords(subgroups, 'or')}.`);
}
