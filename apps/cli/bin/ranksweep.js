#!/usr/bin/env node
import { existsSync } from 'node:fs';

const MAIN = new URL('../dist/main.js', import.meta.url);
const SOLVER = new URL('../../../packages/solver/build/ranksweep-cpu.node', import.meta.url);
const PREPARE = new URL('../../../scripts/prepare.js', import.meta.url);
const INSTALLED = new URL('../../../scripts/installed.js', import.meta.url);

/** @param {string} message */
function fail(message) {
  console.error(`ranksweep: ${message}`);
  process.exit(1);
}

if (!(existsSync(MAIN) && existsSync(SOLVER))) {
  try {
    if (existsSync(PREPARE)) await (await import(PREPARE.href)).prepare();
    else await (await import(INSTALLED.href)).buildInstalledCopy();
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    // Where only the solver did not build, doctor can say what is lacking.
    if (process.argv[2] === 'doctor' && existsSync(MAIN)) console.error(message);
    else fail(message);
  }
}
if (!existsSync(MAIN)) fail('not built yet. Run `npm run build` in the checkout.');
await import(MAIN.href);
