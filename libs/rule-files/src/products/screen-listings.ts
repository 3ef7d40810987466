import { ProductDto, validate } from '@crossbook/contract';
import { Problem, joinWords, quote } from '@crossbook/problems';
import { EXCHANGES, PRODUCT_CODE } from '@crossbook/products';
import { findExchange } from './classify';
import { productKey, withoutUndefined, type Listing } from './listing';

export interface SkippedProduct {
  code: string;
  where: string;
  reason: string;
}

export interface Skipped {
  /** Not a future or option on Globex, or on an exchange that the rule does not cover. */
  leftOut: SkippedProduct[];
  unreadable: SkippedProduct[];
}

const MAX_SHOWN_CODE_LENGTH = 60;
/** Valid values for the fields that are checked later, so that the others can be checked now. */
const PLACEHOLDERS = { code: 'X', type: 'future', exchange: EXCHANGES[0], productClass: 'x' };

/** The message for the first of a product's descriptive fields that the catalogue would refuse. */
export function findInvalidField(product: Omit<Listing, 'where'>): string | undefined {
  const { code, name = code, note, activity, priceNotation, securityGroups, aliases } = product;
  try {
    validate(
      ProductDto,
      withoutUndefined({ ...PLACEHOLDERS, name, note, activity, priceNotation, securityGroups, aliases }),
    );
    return undefined;
  } catch (error) {
    if (error instanceof Problem) return error.message;
    throw error;
  }
}

function findFault(listing: Listing): string | undefined {
  const { code, underlying = code } = listing;
  const bad = [code, underlying].find((each) => !PRODUCT_CODE.test(each.toUpperCase()));
  if (bad !== undefined) return `${quote(bad)} is not a Globex code, which has 1 to 12 letters and digits.`;
  return findInvalidField(listing);
}

/** Sets aside the listings that are unreadable or out of scope. */
export function screenListings(listings: Listing[]): Skipped & { usable: Listing[] } {
  const screened: Skipped & { usable: Listing[] } = { usable: [], leftOut: [], unreadable: [] };
  const onOtherExchanges = new Set<string>();
  for (const listing of listings) {
    const { where, exchange, leftOut } = listing;
    const code = listing.code.slice(0, MAX_SHOWN_CODE_LENGTH);
    const fault = listing.fault ?? (leftOut ? undefined : findFault(listing));
    const key = `${exchange} ${productKey(listing)}`;
    if (fault) screened.unreadable.push({ code, where, reason: fault });
    else if (leftOut) screened.leftOut.push({ code, where, reason: leftOut });
    else if (!exchange || findExchange(exchange)) screened.usable.push(listing);
    else if (!onOtherExchanges.has(key)) {
      onOtherExchanges.add(key);
      screened.leftOut.push({ code, where, reason: `${quote(exchange)} is not one of ${joinWords(EXCHANGES)}.` });
    }
  }
  return screened;
}
