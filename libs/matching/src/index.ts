export { match, matchIn, matchesAlike } from './match';
export { LONGEST_DECIMALS, formatPrice, parsePrice, type Price } from './price';
export * from './request';
export * from './result';
