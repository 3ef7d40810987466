export { conformanceLines } from './pack';
