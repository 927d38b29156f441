// Builds the native solver, or the CMake targets named as arguments.
import { buildSolver } from '../dist/toolchain/build.js';

const targets = process.argv.slice(2);
try {
  buildSolver(targets.length > 0 ? { targets } : {});
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
