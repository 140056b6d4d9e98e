export * from '../src/index.ts';
export * from '../src/offline/index.ts';
