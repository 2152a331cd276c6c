export { default as embed } from './embed.ts';
export * from './index.ts';
