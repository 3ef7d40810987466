export * from './crosses';
export * from './product-files';
export * from './rule-files';
export { loadSeeds } from './seeds/load-seeds';
export * from './tables';
