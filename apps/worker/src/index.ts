export { type RunningWorker, startWorker, type WorkerContext } from './worker.js';
