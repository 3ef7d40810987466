import { setFlagsFromString } from 'node:v8';

/** Optimising Prisma's Wasm query compiler costs over 100 MB and seconds of CPU, which our few queries never repay. */
export function disableWasmOptimisation(): void {
  setFlagsFromString('--no-wasm-tier-up');
  setFlagsFromString('--no-wasm-dynamic-tiering');
}
