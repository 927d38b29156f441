import { fileURLToPath } from 'node:url';
import { firstLineOf } from '../processes.js';
import { lossOf } from '../quality.js';
import type { Algorithm, PeerName } from '../types.js';

export interface Peer {
  readonly title: string;
  readonly debianPackages: string;
  /** Our algorithms that it is a peer of. */
  readonly algorithms: readonly Algorithm[];
  readonly versionCommand: readonly string[];
  fitCommand(algorithm: Algorithm): string[];
}

export class MissingPeer extends Error {}

/** Debian's packages install for this Python, whichever comes first on PATH. */
export const PYTHON = '/usr/bin/python3';

export function peerScript(name: string): string {
  return fileURLToPath(new URL(`../../peers/${name}`, import.meta.url));
}

function rPeer(title: string, name: string, algorithms: Algorithm[]): Peer {
  return {
    title,
    debianPackages: `r-cran-${name.toLowerCase()} libopenblas-dev`,
    algorithms,
    versionCommand: ['Rscript', '-e', `writeLines(format(packageVersion("${name}")))`],
    fitCommand: () => ['Rscript', peerScript('fit.R'), name],
  };
}

export const PEERS: Record<PeerName, Peer> = {
  sklearn: {
    title: 'scikit-learn',
    debianPackages: 'python3-sklearn libopenblas-dev',
    algorithms: ['hals', 'mu', 'poisson'],
    versionCommand: [PYTHON, '-c', 'import sklearn; print(sklearn.__version__)'],
    fitCommand: (algorithm) => [PYTHON, peerScript('scikit_learn.py'), lossOf(algorithm)],
  },
  rcppml: rPeer('RcppML', 'RcppML', ['hals', 'mu']),
  rnmf: rPeer('R NMF', 'NMF', ['brunet']),
};

/** OpenBLAS is left to pick its own kernels, as it does for a user. */
export function peerEnvironment(threads: number): NodeJS.ProcessEnv {
  return {
    ...process.env,
    OPENBLAS_CORETYPE: undefined,
    OPENBLAS_L2_SIZE: undefined,
    OPENBLAS_NUM_THREADS: String(threads),
    OMP_NUM_THREADS: String(threads),
    MKL_NUM_THREADS: String(threads),
  };
}

/** Rejects with the command that installs the peer, if it is missing. */
export async function peerVersion(peer: Peer): Promise<string> {
  try {
    return await firstLineOf(peer.versionCommand, peerEnvironment(1));
  } catch (cause) {
    const remedy = `apt-get install ${peer.debianPackages}`;
    throw new MissingPeer(`it is not installed. On Debian or Ubuntu: ${remedy}`, { cause });
  }
}
