import { PRODUCT_TYPES, describeClass, type Product } from '@crossbook/products';
import { rulesetPeriods, type RulebookContent, type Ruleset } from '@crossbook/rulebook';
import { isDeepStrictEqual } from 'node:util';
import { classify, type ClassifiedListing } from './classify';
import { decideProduct, type UndecidedProduct } from './decide-product';
import { productKey, type Listing } from './listing';
import { findInvalidField, screenListings, type Skipped } from './screen-listings';
import { readSubgroupMapping } from './subgroup-mapping';
import { Vocabulary } from './vocabulary';

/** Every product of the file is in exactly one of these. */
export interface ProductReport extends Skipped {
  added: Product[];
  /** Changed in name, note, aliases, security groups, notation or an option's missing future. Never in class. */
  updated: Product[];
  unchanged: number;
  undecided: UndecidedProduct[];
}

const CLASS_FIELDS = ['exchange', 'productClass', 'subgroup'] as const;

/** Gives an option the class of a related product, unless the file says otherwise. */
function inheritClass(listing: ClassifiedListing, related: Product | undefined): ClassifiedListing {
  if (!related || listing.type !== 'option' || listing.unreadClass) return listing;
  if (CLASS_FIELDS.some((field) => listing[field] && listing[field] !== related[field])) return listing;
  const { exchange, productClass, subgroup } = related;
  return {
    ...listing,
    exchange,
    productClass,
    subgroup,
    ...(related.type === 'future' && { underlying: related.code }),
  };
}

/** Maps each security group to one of its products, or to undefined if its products differ in class. */
function sampleOfEachGroup(products: Product[]): Map<string, Product | undefined> {
  const samples = new Map<string, Product | undefined>();
  for (const product of products) {
    for (const group of product.securityGroups ?? []) {
      const sample = samples.has(group) ? samples.get(group) : product;
      samples.set(group, sample && describeClass(sample) === describeClass(product) ? sample : undefined);
    }
  }
  return samples;
}

/** In a table of aliases, a code needs no type: it means what a bare Globex code does. */
function withDefaultType(listing: Listing, catalogue: Map<string, Product>): Listing {
  if (listing.type || !listing.aliases) return listing;
  const code = listing.code.toUpperCase();
  return { ...listing, type: PRODUCT_TYPES.find((type) => catalogue.has(productKey({ code, type }))) };
}

/** Removes a security group from catalogue products when the file lists that group only under other classes. */
function reassignGroups(report: ProductReport, products: Product[], classesInFile: Map<string, Set<string>>): void {
  const updated = new Map(report.updated.map((product) => [productKey(product), product]));
  for (const current of products) {
    const product = updated.get(productKey(current)) ?? current;
    const kept = product.securityGroups?.filter(
      (group) => classesInFile.get(group)?.has(describeClass(product)) ?? true,
    );
    if (kept?.length !== product.securityGroups?.length) {
      updated.set(productKey(product), { ...product, securityGroups: kept });
    }
  }
  report.updated = [...updated.values()];
}

/** Compares a file's listings with the catalogue. It never changes an entry's exchange, class or subgroup. */
export function mergeProducts(listings: Listing[], content: RulebookContent, subgroups: string): ProductReport {
  const vocabulary = new Vocabulary(content.rulesets, content.products);
  const catalogue = new Map(content.products.map((product) => [productKey(product), product]));
  const groupSamples = sampleOfEachGroup(content.products);
  const newest = rulesetPeriods(content).at(-1)?.ruleset as Ruleset;
  const mapping = readSubgroupMapping(subgroups, listings, vocabulary);
  const { usable, ...skipped } = screenListings(listings.map((listing) => withDefaultType(listing, catalogue)));
  const report: ProductReport = { added: [], updated: [], unchanged: 0, undecided: [], ...skipped };

  const byProduct = new Map<string, ClassifiedListing[]>();
  for (const listing of classify(usable, { vocabulary, mapping, catalogue })) {
    if (!byProduct.get(productKey(listing))?.push(listing)) byProduct.set(productKey(listing), [listing]);
  }
  // Futures first, so that a new option can take its class from a new future.
  const ordered = [...byProduct.values()].sort(
    ([a], [b]) => Number(a?.type === 'option') - Number(b?.type === 'option'),
  );
  const withRelatedClass = (listing: ClassifiedListing): ClassifiedListing => {
    const future = catalogue.get(productKey({ code: listing.underlying ?? listing.code, type: 'future' }));
    const groupMate = listing.securityGroups?.map((group) => groupSamples.get(group)).find(Boolean);
    const likeFuture = inheritClass(listing, future);
    return likeFuture === listing ? inheritClass(listing, groupMate) : likeFuture;
  };
  const classesInFile = new Map<string, Set<string>>();
  for (const own of ordered) {
    const { code, type, where } = own[0] as ClassifiedListing;
    const current = catalogue.get(productKey({ code, type }));
    const optionWithCode = type === 'future' ? catalogue.get(productKey({ code, type: 'option' })) : undefined;
    const outcome = decideProduct(current ? own : own.map(withRelatedClass), { current, optionWithCode, newest });
    if ('question' in outcome) {
      report.undecided.push(outcome);
      continue;
    }
    // Rows that are valid one by one can add up to too many aliases.
    const reason = findInvalidField(outcome);
    if (reason) report.unreadable.push({ code, where, reason });
    else if (isDeepStrictEqual(outcome, { ...current })) report.unchanged++;
    else report[current ? 'updated' : 'added'].push(outcome);
    if (!reason) catalogue.set(productKey(outcome), outcome);
    for (const group of own.flatMap((listing) => listing.securityGroups ?? [])) {
      classesInFile.set(group, (classesInFile.get(group) ?? new Set<string>()).add(describeClass(outcome)));
    }
  }
  reassignGroups(report, content.products, classesInFile);
  return report;
}
