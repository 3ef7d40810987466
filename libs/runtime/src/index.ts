export { backgroundNode, moveToBackgroundCores } from './background-cores';
export * from './engine-flags';
export * from './logging';
export * from './package-files';
export * from './settings';
export * from './storage';
export { parseSigningKey } from './signing-key';
