import { buildInstalledCopy } from './installed.js';

// The install goes on after a failure, so that the first run can try again and say why.
await buildInstalledCopy().catch((error) => console.error(error.message));
