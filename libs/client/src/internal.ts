// For the command line. Not part of `crossbook/client`.
export { bundledRules } from './bundled-rules';
export { Transport } from './transport';
