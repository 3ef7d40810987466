import { joinWords, quote } from '@crossbook/problems';
import { EXCHANGES, type Exchange, type Product } from '@crossbook/products';
import { productKey, type Listing } from './listing';
import { findSlateSubgroup } from './product-slate';
import type { SubgroupMapping } from './subgroup-mapping';
import { nameKey, type Vocabulary } from './vocabulary';

/** A listing with its exchange, class and subgroup mapped to our names, where the file allows. */
export interface ClassifiedListing extends Partial<Product> {
  code: string;
  where: string;
  /** Why the file's class or subgroup could not be read. */
  unreadClass?: string;
  /** The file's name for a subgroup that we do not know. */
  unknownSubgroup?: string;
}

export interface ClassifyContext {
  vocabulary: Vocabulary;
  mapping: SubgroupMapping;
  /** By `productKey`. */
  catalogue: ReadonlyMap<string, Product>;
}

type Classification = Pick<ClassifiedListing, 'productClass' | 'subgroup' | 'unreadClass' | 'unknownSubgroup'>;

/** Market identifier codes, as tag 207 has them. FX Link is CME's, but is listed under Globex itself. */
const EXCHANGE_CODES = new Map<string, Exchange>([
  ...EXCHANGES.map((name) => [name, name] as const),
  ['XCME', 'CME'],
  ['GLBX', 'CME'],
  ['XCBT', 'CBOT'],
  ['XNYM', 'NYMEX'],
  ['XCEC', 'COMEX'],
]);

export const findExchange = (label = ''): Exchange | undefined => EXCHANGE_CODES.get(label.toUpperCase());

/** Words in channel labels that imply a class without naming it. */
const LABEL_WORDS: [RegExp, string][] = [
  [/\b(?:crude|nat gas)\b/i, 'energy'],
  [/\bsofts\b/i, 'agriculture'],
];

/** The one class that a label names or, where it names none, the only class that its exchange has. */
function classOfChannel(label: string, exchange: string | undefined, vocabulary: Vocabulary): string | undefined {
  const words = label.split(/\W+/);
  const phrases = words.flatMap((word, index) => [word, `${word} ${words[index + 1] ?? ''}`]);
  const hinted = LABEL_WORDS.flatMap(([hint, name]) => (hint.test(label) ? name : []));
  const named = [...phrases, ...hinted].flatMap((phrase) => vocabulary.findClass(phrase) ?? []);
  const listed = vocabulary.scopes
    .filter((scope) => scope.exchange === exchange)
    .map(({ productClass }) => productClass);
  const [first, second] = new Set(named.length > 0 ? named : listed);
  return second ? undefined : first;
}

function readClass(listing: Listing, { vocabulary, mapping }: ClassifyContext): Classification {
  const { productClass: classLabel, subgroup: label, channelLabel, fromSlate } = listing;
  const exchange = findExchange(listing.exchange);
  if (channelLabel) return { productClass: classOfChannel(channelLabel, exchange, vocabulary) };
  const mapped = label === undefined ? undefined : mapping.get(nameKey(label));
  if (mapped?.productClass) return mapped;
  if (!classLabel) return {};
  const productClass = vocabulary.findClass(classLabel);
  if (!productClass) return { unreadClass: `${quote(classLabel)} is not one of ${joinWords(vocabulary.classes)}.` };
  if (!label || mapped) return { productClass, subgroup: mapped?.subgroup };

  if (fromSlate) {
    const known = findSlateSubgroup(exchange, productClass, label);
    if (known || !vocabulary.isDivided(exchange, productClass)) return known ?? { productClass };
  }
  const subgroup = vocabulary.findSubgroup(productClass, label);
  if (subgroup) return { productClass, subgroup };
  const unreadClass = `${quote(label)} is not a subgroup of ${productClass} that we know.`;
  return { productClass, unreadClass, unknownSubgroup: label };
}

/** Groups listings that are classified together: by channel, product complex or unknown slate subgroup. */
function peerKey(
  { deducedFrom, fromSlate }: Listing,
  { exchange, productClass, unknownSubgroup }: ClassifiedListing,
): string | undefined {
  return fromSlate && unknownSubgroup ? `${exchange} ${productClass} ${unknownSubgroup}` : deducedFrom;
}

/** Corrects a listing by `peers`, the catalogue's entries for the other listings of its channel or subgroup. */
function correctByPeers(listing: ClassifiedListing, peers: Product[], isListed: boolean): ClassifiedListing {
  const { unreadClass, unknownSubgroup, ...rest } = listing;
  if (!unknownSubgroup) {
    const isMixed = peers.some(({ productClass }) => productClass !== listing.productClass);
    return isMixed ? { ...listing, productClass: undefined } : listing;
  }
  // If the catalogue has all this slate subgroup's known products in one place, put its new products there too.
  const [first] = peers;
  if (first && peers.every((peer) => peer.productClass === first.productClass && peer.subgroup === first.subgroup)) {
    return { ...rest, productClass: first.productClass, subgroup: first.subgroup };
  }
  return isListed ? rest : listing;
}

export function classify(listings: Listing[], context: ClassifyContext): ClassifiedListing[] {
  const peers = new Map<string | undefined, Product[]>();
  const classified = listings.map((listing) => {
    const { fromSlate, deducedFrom, channelLabel, leftOut, fault, productClass, subgroup, ...described } = listing;
    const read: ClassifiedListing = {
      ...described,
      code: listing.code.toUpperCase(),
      underlying: listing.underlying?.toUpperCase(),
      exchange: findExchange(listing.exchange),
      ...readClass(listing, context),
    };
    const entry = context.catalogue.get(productKey(read));
    // The slate gives only one day's volume, which is too little to change a known product's activity.
    if (fromSlate && entry) read.activity = undefined;
    const key = peerKey(listing, read);
    if (key && entry && entry.exchange === read.exchange && !peers.get(key)?.push(entry)) peers.set(key, [entry]);
    return { read, key, isListed: entry !== undefined };
  });
  return classified.map(({ read, key, isListed }) =>
    key ? correctByPeers(read, peers.get(key) ?? [], isListed) : read,
  );
}
