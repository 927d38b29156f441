import { pino } from 'pino';
import { expect, it } from 'vitest';
import { chooseDevices } from '../src/devices.js';

const gpu = (index) => ({ index, name: `card ${index}`, memoryBytes: 1, computeCapability: '8.0' });

/** The answers stand in for the child process that asks the driver. */
async function choose(device, failures) {
  const lines = [];
  const logger = pino({}, { write: (line) => lines.push(JSON.parse(line).msg) });
  const problem = failures.length === 0 ? { cause: 'No driver.', remedy: 'Install one.' } : null;
  const probe = async (question) =>
    question.kind === 'survey'
      ? { survey: { gpus: failures.map((_, index) => gpu(index)), problem } }
      : { failure: failures[question.gpu] };
  const choices = await chooseDevices({ device, threads: 4, cublas: true }, logger, probe);
  return { lines, choices: choices.map(({ solver, serves }) => [solver.gpu ?? 'cpu', serves]) };
}

it('runs a solver for each GPU that passes, and one for sweeps that ask for the CPU', async () => {
  expect(await choose('auto', [undefined, 'it differs', undefined])).toEqual({
    choices: [
      [0, ['auto', 'cuda']],
      [2, ['auto', 'cuda']],
      ['cpu', ['cpu']],
    ],
    lines: [expect.stringContaining('GPU 1 (card 1) failed its test: it differs')],
  });
  expect((await choose('cuda', [undefined])).choices).toEqual([[0, ['auto', 'cuda']]]);
});

it('logs the failure and uses the CPU under auto, never for a cuda sweep', async () => {
  expect(await choose('auto', ['it differs'])).toEqual({
    choices: [['cpu', ['auto', 'cpu']]],
    lines: [expect.stringMatching(/uses the CPU.*it differs/)],
  });
});

it('gives the cause and the remedy under cuda', async () => {
  await expect(choose('cuda', [])).rejects.toThrow(/No driver\. Install one\./);
});
