export * from './algorithms.js';
export * from './common.js';
export * from './errors.js';
export * from './experiment.js';
export * from './limits.js';
export * from './results.js';
export * from './settings.js';
export * from './sweep.js';
