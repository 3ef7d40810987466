export { match, matchIn, matchesAlike } from './match';
export { formatPrice, parsePrice, type Price } from './price';
export * from './request';
export * from './result';
