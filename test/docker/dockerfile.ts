import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { REPOSITORY } from './compose-file.js';

export interface Stage {
  readonly base: string;
  readonly name: string;
  readonly instructions: { readonly keyword: string; readonly text: string }[];
}

export interface Image {
  /** Stands for the image's `/`. */
  readonly root: string;
  workdir: string;
  readonly env: Record<string, string>;
  entrypoint: string[];
  command: string[];
}

const run = promisify(execFile);

export function readStages(): Stage[] {
  const stages: Stage[] = [];
  const source = readFileSync(join(REPOSITORY, 'docker/Dockerfile'), 'utf8');
  for (const [, keyword = '', text = ''] of source.matchAll(/^([A-Z]+) (.*)$/gm)) {
    const [base = '', name = ''] = text.split(' AS ');
    if (keyword === 'FROM') stages.push({ base, name, instructions: [] });
    else stages.at(-1)?.instructions.push({ keyword, text });
  }
  return stages;
}

/**
 * Carries out a stage, and those it copies from, in folders under `scratch`. This machine's Node.js
 * and compilers stand in for the base images and their system packages.
 */
export async function buildStage(
  name: string,
  scratch: string,
  built: Map<string, Image>,
): Promise<Image> {
  const known = built.get(name);
  if (known) return known;
  const stage = readStages().find((candidate) => candidate.name === name);
  if (!stage) throw new Error(`The Dockerfile has no stage ${name}`);
  const root = join(scratch, name);
  const image: Image = { root, workdir: root, env: {}, entrypoint: [], command: [] };
  for (const { keyword, text } of stage.instructions) {
    if (keyword === 'WORKDIR') {
      image.workdir = join(root, text);
      mkdirSync(image.workdir, { recursive: true });
    } else if (keyword === 'ENV') {
      Object.assign(image.env, Object.fromEntries(text.split(' ').map((pair) => pair.split('='))));
    } else if (keyword === 'ENTRYPOINT') image.entrypoint = JSON.parse(text);
    else if (keyword === 'CMD') image.command = JSON.parse(text);
    else if (keyword === 'RUN') await runCommand(text, image);
    else if (keyword === 'COPY')
      await copy(text, image, (from) => buildStage(from, scratch, built));
    else if (!['ARG', 'USER', 'EXPOSE'].includes(keyword)) throw new Error(`Unknown: ${keyword}`);
  }
  built.set(name, image);
  return image;
}

async function runCommand(command: string, image: Image): Promise<void> {
  if (command.startsWith('apt-get')) return;
  // One architecture keeps the test short; the solver's own tests build them all.
  const env = { ...process.env, NODE_ENV: undefined, RANKSWEEP_CUDA_ARCHITECTURES: '75' };
  await run('sh', ['-c', `{ ${command}\n} >&2`], {
    cwd: image.workdir,
    env: { ...env, ...image.env },
    maxBuffer: 2 ** 26,
  });
}

async function copy(
  text: string,
  image: Image,
  build: (stage: string) => Promise<Image>,
): Promise<void> {
  const from = /--from=(\S+)/.exec(text)?.[1];
  const [source = '', target = ''] = text.split(' ').slice(-2);
  if (text === '. .') return copyContext(image.workdir);
  if (from === undefined) throw new Error(`Unknown: COPY ${text}`);
  if (from === 'node-base') return;
  const destination = join(image.root, target, target.endsWith('/') ? basename(source) : '');
  const { root } = await build(from);
  cpSync(join(root, source), destination, { recursive: true, verbatimSymlinks: true });
}

/** The checkout without what .dockerignore names, each line being a path or starting with `**`. */
function copyContext(target: string): void {
  const ignored = readFileSync(join(REPOSITORY, '.dockerignore'), 'utf8').trim().split('\n');
  const isIgnored = (path: string): boolean =>
    ignored.some((line) =>
      line.startsWith('**')
        ? path.endsWith(line.replace(/^.*\*/, ''))
        : path === join(REPOSITORY, line),
    );
  cpSync(REPOSITORY, target, { recursive: true, filter: (path) => !isIgnored(path) });
}
