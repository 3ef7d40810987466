export { check, judge } from './check';
export { arrangeCross, type Cross, type Message } from './cross';
export * from './request';
export * from './result';
