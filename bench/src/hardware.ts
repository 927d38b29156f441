import { availableParallelism, cpus, totalmem } from 'node:os';
import { openSolver, surveyGpus } from '@ranksweep/solver';
import { megabytes } from './format.js';
import type { Bench, Section } from './types.js';

/** Throws, with the cause and the remedy, if a GPU is asked for and there is none. */
export function describeHardware({ device, seed, quick }: Bench): Section {
  const machine = {
    cpu: cpus()[0]?.model.trim() ?? process.arch,
    cores: availableParallelism(),
    instructionSet: openSolver({ device: 'cpu' }).info.name,
    memoryBytes: totalmem(),
    platform: `${process.platform} ${process.arch}`,
    node: process.version,
  };
  const gpus = device === 'cuda' ? describeGpus() : [];
  return {
    name: 'hardware',
    lines: [
      `${machine.cpu}, ${machine.cores} cores, ${machine.instructionSet}, ` +
        `${megabytes(machine.memoryBytes)}; ${machine.platform}, Node.js ${machine.node}`,
      ...gpus,
      `Seed ${seed}: repeat this run with --seed ${seed}.`,
      ...(quick ? ['Quick mode: the sweeps are small, so their times are not judged.'] : []),
    ],
    figures: { ...machine, gpus },
    verdicts: [],
  };
}

function describeGpus(): string[] {
  const { gpus, problem } = surveyGpus();
  if (problem) {
    throw new Error(
      `--device cuda needs a usable GPU, and there is none.\n${problem.cause}\n${problem.remedy}\n` +
        'Leave --device out to measure the CPU solver.',
    );
  }
  return gpus.map(({ index, name, memoryBytes, computeCapability }) => {
    const { cublas } = openSolver({ device: 'cuda', gpu: index }).info;
    const card = `GPU ${index}: ${name}, ${megabytes(memoryBytes)}, capability ${computeCapability}`;
    return `${card}; cuBLAS ${cublas ? 'found' : 'not found'}`;
  });
}
