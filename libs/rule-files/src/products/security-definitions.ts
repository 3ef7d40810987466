import { quote } from '@crossbook/problems';
import { isUserDefinedSpread, parseSecurityDefinition, type SecurityDefinition } from '@crossbook/products';
import { fixFields, readLines, type TextFile } from '@crossbook/tables';
import { enforceEntryLimit, type Listing } from './listing';

const PRODUCT_COMPLEXES = new Map([
  ['2', 'agriculture'],
  ['4', 'fx'],
  ['5', 'equities'],
  ['14', 'interest-rate'],
  ['15', 'fx'],
  ['16', 'energy'],
  ['17', 'metals'],
  ['99', 'crypto'],
]);
const MONTH_AND_YEAR = /^(.+)[FGHJKMNQUVXZ]\d{1,2}$/;

// eslint-disable-next-line no-control-regex -- FIX's separator.
export const SECURITY_DEFINITION = /(?<!\d)35=d(?:[\x01|␁]|\^A|<SOH>)/;

function toListing(definition: SecurityDefinition, where: string): Listing | undefined {
  const { symbol = '', productCode: code, securityGroup, exchange, productComplex, underlyingSymbol } = definition;
  // Spreads are skipped, except user-defined option spreads, which show the security group of a product's spreads.
  const isOptionSpread = isUserDefinedSpread(symbol) && definition.type !== 'future';
  if (definition.isSpread && !(isOptionSpread && code)) return undefined;
  if (!code) {
    const fault = `The definition of ${quote(symbol)} has no product code in tag 6937 (or 1151, before 2016).`;
    return { where, code: '', fault };
  }
  const type = isOptionSpread ? 'option' : definition.type;
  return {
    where,
    code,
    type,
    exchange,
    productClass: PRODUCT_COMPLEXES.get(productComplex ?? ''),
    deducedFrom: `${exchange} product complex ${productComplex}`,
    ...(type === 'option' && {
      underlying: definition.isSpread ? undefined : MONTH_AND_YEAR.exec(underlyingSymbol ?? '')?.[1],
      securityGroups: securityGroup ? [securityGroup.toUpperCase()] : undefined,
    }),
  };
}

function readLine(text: string, where: string): Listing | undefined {
  const definition = parseSecurityDefinition(fixFields(text));
  return definition && toListing(definition, where);
}

/** One listing for each product and security group, however many months and strikes repeat it. */
export async function readSecurityDefinitions(file: TextFile): Promise<Listing[]> {
  const listings = new Map<string, Listing>();
  for await (const lines of readLines(file)) {
    for (const { line, text, fault } of lines) {
      const where = `line ${line}`;
      const listing = fault ? { where, code: '', fault } : readLine(text, where);
      if (!listing) continue;
      const key = listing.fault
        ? where
        : [listing.code, listing.type, listing.deducedFrom, listing.securityGroups].join('\n');
      // A copy, since a slice of a line would keep the whole chunk in memory.
      if (!listings.has(key)) enforceEntryLimit(listings.set(key, structuredClone(listing)).size);
    }
  }
  return [...listings.values()];
}
