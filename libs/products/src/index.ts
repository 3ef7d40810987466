export { Catalogue } from './catalogue';
export {
  EXCHANGES,
  GLOBEX,
  PRICE_NOTATIONS,
  PRODUCT_CODE,
  PRODUCT_TYPES,
  SECURITY_GROUP,
  describeClass,
  type Alias,
  type Exchange,
  type Instrument,
  type PriceNotation,
  type Product,
  type ProductType,
  type ProductRef,
  type Resolution,
} from './product';
export { readInstrumentTerms, type Contract, type InstrumentTerms } from './instrument-terms';
export { sameInstrument, shareContract, type Sameness } from './same-instrument';
export { parseSymbol, type SymbolLeg } from './symbols';
export {
  describePriceForms,
  formatFractionalPrice,
  parseFractionalPrice,
  type InstrumentNotation,
} from './price-notation';
export type { ProductChoice, SearchOptions, SearchResult } from './product-search';
export { isUserDefinedSpread } from './security-groups';
export { formatAliases, mergeAliases, parseAliases } from './alias-text';
export { parseSecurityDefinition, type SecurityDefinition } from './security-definition';
