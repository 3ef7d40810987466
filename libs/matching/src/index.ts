export { match, matchQuantities } from './match';
export { toMillis } from './milliseconds';
export { formatPrice, multiplyPrices, parsePrice, type Price } from './price';
export * from './request';
export * from './result';
