export { loadSeeds } from './seeds/load-seeds';
