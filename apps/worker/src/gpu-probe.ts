import type { GpuSurvey } from '@ranksweep/solver';
import { startChild } from './child-process.js';

export type ProbeQuestion =
  | { readonly kind: 'survey' }
  | { readonly kind: 'test'; readonly gpu: number; readonly cublas: boolean };

export interface ProbeAnswer {
  readonly survey?: GpuSurvey;
  readonly failure?: string;
}

export type GpuProbe = (question: ProbeQuestion) => Promise<ProbeAnswer>;

/** Long enough for the driver to compile PTX for a card that is newer than the build. */
const PROBE_SECONDS = 90;

/** Never rejects: a crash or a hang of the child is a failure like any other. */
export async function probeInChild(question: ProbeQuestion): Promise<ProbeAnswer> {
  const child = startChild('gpu-probe', question);
  let timer: NodeJS.Timeout | undefined;
  const answer = await new Promise<ProbeAnswer>((resolve) => {
    const failure = `The test process gave no answer within ${PROBE_SECONDS} s`;
    timer = setTimeout(resolve, PROBE_SECONDS * 1000, { failure });
    child.process.on('message', resolve);
    void child.exited.then(({ how }) => resolve({ failure: `The test process ${how}` }));
  });
  clearTimeout(timer);
  child.process.kill('SIGKILL');
  return answer;
}
