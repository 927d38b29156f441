import type { Problem } from './types.js';

/** The service refused a request. The message is the problem's `detail`. */
export class ProblemError extends Error {
  override readonly name = 'ProblemError';
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

/** The data of a successful answer. Any other rejects with a `ProblemError`. */
export async function unwrap<Data>(
  answer: Promise<{ data?: Data; error?: unknown; response: Response }>,
): Promise<Data> {
  const { data, error, response } = await answer;
  if (response.ok) return data as Data;
  throw new ProblemError(isProblem(error) ? error : foreignProblem(response.status));
}

function isProblem(body: unknown): body is Problem {
  return typeof body === 'object' && body !== null && 'code' in body && 'detail' in body;
}

/** For an answer from a proxy, or from some other program at that address. */
function foreignProblem(status: number): Problem {
  return {
    type: 'about:blank',
    title: `HTTP ${status}`,
    status,
    code: 'unexpected_answer',
    detail: `The answer was HTTP ${status} and not from Ranksweep. Check the URL and any proxy.`,
  };
}
