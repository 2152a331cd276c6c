export { createOrderer } from './orderer.ts';
export type * from './types.ts';
