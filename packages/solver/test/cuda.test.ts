import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compareSolvers } from '../src/gpu.js';
import { openSolver, surveyGpus, testGpu } from '../src/index.js';
import { binaryPath, buildFolder } from '../src/paths.js';
import { chooseArchitectures, findCudaToolkit } from '../src/toolchain/cuda.js';
import { cudaSuite } from './build.js';
import { fitted, gap, solver, UPDATES } from './support.js';

const { gpus, problem } = surveyGpus();
const place = gpus.map(({ name }) => name).join(', ') || 'the host layer, since there is no GPU';
console.log(`The CUDA kernels run on ${place}.`);

function runSuite(args = [], input = '') {
  return new Promise((resolve) => {
    const done = (error, stdout, stderr) => resolve({ failed: !!error, output: stdout + stderr });
    execFile(join(buildFolder, cudaSuite()), args, done).stdin.end(input);
  });
}

describe(`on ${place}`, () => {
  test('each primitive and algorithm agrees with the plain loops and the CPU', async () => {
    const { failed, output } = await runSuite();
    expect(output).toMatch(/^[1-9]\d* passed, 0 failed$/m);
    expect(failed).toBe(false);
  }, 600_000);

  test.each(UPDATES.cases)(
    '$algorithm gives the fit of R after $iterations iterations',
    async (expected) => {
      const { matrix, start } = UPDATES;
      const { rows, columns } = matrix;
      const k = start.h.length / columns;
      const theta = expected.params?.theta ?? 0;
      // The native solver gives an offset as one more signature.
      const terms = k + Number(expected.algorithm === 'offset');
      const head = [expected.algorithm, theta, expected.iterations, rows, columns, k];
      const { output } = await runSuite(
        ['fit'],
        [...head, ...matrix.values, ...start.w, ...start.h].join(' '),
      );
      const fits = output.trim().split('\n');
      expect(fits, output).toHaveLength(2);
      for (const fit of fits) {
        const [frobError, ...values] = fit.trim().split(' ').map(Number);
        const take = (length) => Array.from({ length: terms }, () => values.splice(0, length));
        expect(
          gap(fitted({ w: take(rows), h: take(columns) }, theta), expected.fitted.flat()),
        ).toBeLessThan(1e-4);
        expect(Math.abs(frobError - expected.frobError)).toBeLessThan(1e-6);
      }
    },
  );
});

describe.skipIf(!findCudaToolkit())('the CUDA binary (needs nvcc)', () => {
  test.skipIf(gpus.length > 0)('loads without a GPU, and says why there is none', () => {
    expect(problem.cause).toMatch(/NVIDIA driver/);
    expect(() => openSolver({ device: 'cuda' })).toThrow(`${problem.cause} ${problem.remedy}`);
  });

  test.for(gpus)("passes a worker's test on GPU $index", async ({ index }) => {
    await expect(testGpu({ gpu: index })).resolves.toBeUndefined();
  });
});

test('no binary for users holds the host layer', () => {
  const holdsIt = (path) => readFileSync(path).includes('the host layer');
  expect([binaryPath('cpu'), binaryPath('cuda')].filter(existsSync).filter(holdsIt)).toEqual([]);
});

describe("a worker's test of a device", () => {
  const altered = (alter) => ({
    ...solver(),
    async load(matrix) {
      const loaded = await solver().load(matrix);
      const fit = async (request) => {
        const result = await loaded.fit(request);
        alter(result.w);
        return result;
      };
      return { fit, release: () => loaded.release() };
    },
  });

  test('passes other kernels that are right', async () => {
    await expect(
      compareSolvers(solver({ instructionSet: 'baseline' }), solver()),
    ).resolves.toBeUndefined();
  });

  test.each([0.5, Number.NaN])('fails one entry of %s', async (value) => {
    await expect(
      compareSolvers(
        altered((w) => w.set([value], 7)),
        solver(),
      ),
    ).rejects.toThrow(/hals on a dense matrix differs/);
  });
});

test('a toolkit builds the architectures that it knows', () => {
  const cuda12 = [50, 70, 75, 80, 86, 87, 89, 90].map((number) => `compute_${number}\n`).join('');
  expect(chooseArchitectures(cuda12, undefined)).toEqual([75, 80, 86, 89, 90]);
  expect(chooseArchitectures(cuda12, '87,70')).toEqual([70, 87]);
  expect(() => chooseArchitectures(cuda12, '120')).toThrow(/nvcc knows 50, 70/);
  expect(findCudaToolkit({ RANKSWEEP_CUDA: 'off' })).toBeUndefined();
});
