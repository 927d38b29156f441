import type { NativeRequest, NativeSide } from './native.js';
import type { Algorithm, AlgorithmParams, FitRequest } from './types.js';

type Penalty = Partial<Pick<NativeSide, 'l1' | 'l2' | 'cross'>>;

interface Model {
  readonly offset?: true;
  penalties?(params: AlgorithmParams): { readonly w: Penalty; readonly h: Penalty };
}

const sparseness: Model['penalties'] = ({ wSparseness, hSparseness }) => ({
  w: { l1: wSparseness },
  h: { l1: hSparseness },
});

/** β·(Σx)² weighs squares and cross products alike. */
const squaredSum = ({ beta }: AlgorithmParams): Penalty => ({ l2: beta, cross: beta });
const ridge = ({ eta = 0 }: AlgorithmParams): Penalty => ({ l2: eta ** 2 });

/** The native algorithms, and how their parameters become penalties. */
const MODELS: Record<Algorithm, Model> = {
  hals: {
    penalties: ({ l1W, l1H, l2W, l2H }) => ({ w: { l1: l1W, l2: l2W }, h: { l1: l1H, l2: l2H } }),
  },
  poisson: {},
  mu: {},
  brunet: {},
  lee: {},
  offset: { offset: true },
  sparse: { penalties: sparseness },
  affine: { offset: true, penalties: sparseness },
  nsNMF: {},
  'pe-nmf': { penalties: ({ alpha, beta }) => ({ w: { cross: alpha }, h: { l1: beta } }) },
  'ls-nmf': {},
  'snmf/r': { penalties: (params) => ({ w: ridge(params), h: squaredSum(params) }) },
  'snmf/l': { penalties: (params) => ({ w: squaredSum(params), h: ridge(params) }) },
  semi: {},
  convex: {},
};

function modelOf(algorithm: Algorithm): Model {
  return MODELS[algorithm] ?? {};
}

export function hasOffset(algorithm: Algorithm): boolean {
  return modelOf(algorithm).offset === true;
}

/** The native solver holds an offset as one more signature. */
export function toNativeRequest(
  request: FitRequest,
  lengths: Readonly<Record<'w' | 'h', number>>,
): NativeRequest {
  const { algorithm, params, start = 'random', fixed, stop, maxIterations, seed } = request;
  const penalties = modelOf(algorithm).penalties?.(params);
  const side = (factor: 'w' | 'h'): NativeSide => {
    const { l1 = 0, l2 = 0, cross = 0 } = penalties?.[factor] ?? {};
    return {
      ...{ l1, l2, cross },
      given: typeof start === 'string' ? undefined : start[factor],
      fixed: fixed?.[factor],
      fixedTerms: (fixed?.[factor]?.length ?? 0) / lengths[factor],
    };
  };
  return {
    ...{ algorithm, stop, maxIterations, seed },
    runs: request.runs.map(({ k, run }) => ({ k: k + Number(hasOffset(algorithm)), run })),
    start: typeof start === 'string' ? start : 'given',
    sketch: params.sketch ?? true,
    smoothing: params.theta ?? 0,
    trackInterval: request.trackInterval ?? 0,
    w: side('w'),
    h: side('h'),
  };
}
