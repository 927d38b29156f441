export { connectQueue } from './connect.js';
export { findRedisServer } from './embedded/redis.js';
export { planBatches } from './plan.js';
export { servesDevice } from './routing.js';
export { openQueueServer } from './server.js';
export type * from './types.js';
