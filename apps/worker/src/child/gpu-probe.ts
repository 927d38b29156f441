/** Asks the CUDA driver one question, in a process that may crash or hang in its place. */
import { messageOf } from '@ranksweep/contract';
import { surveyGpus, testGpu } from '@ranksweep/solver';
import type { ProbeAnswer, ProbeQuestion } from '../gpu-probe.js';
import { followParent } from './lifetime.js';

async function answer(question: ProbeQuestion): Promise<ProbeAnswer> {
  try {
    if (question.kind === 'survey') return { survey: surveyGpus() };
    await testGpu({ gpu: question.gpu, cublas: question.cublas });
    return {};
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

followParent();
process.send?.(await answer(JSON.parse(process.argv[2] ?? '')));
