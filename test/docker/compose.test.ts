import { execFileSync, spawnSync } from 'node:child_process';
import { readSettings } from '@ranksweep/contract';
import { beforeAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { type ComposeFile, REPOSITORY } from './compose-file.js';
import { readStages } from './dockerfile.js';

const hasCompose = spawnSync('docker-compose', ['version']).status === 0;

function resolveServices(env: NodeJS.ProcessEnv = {}): ComposeFile['services'] {
  // An empty file of variables keeps the checkout's own .env out.
  const args = ['--env-file', 'test/docker/empty.env', '--profile', 'cpu', 'config'];
  const options = {
    cwd: REPOSITORY,
    env: { PATH: process.env.PATH, RANKSWEEP_TOKEN: 't'.repeat(24), ...env },
    stdio: 'pipe' as const,
  };
  return (parse(execFileSync('docker-compose', args, options).toString()) as ComposeFile).services;
}

/** Version 1 prints a published port as text, and version 2 as an object. */
function publishedPorts({ ports }: ComposeFile['services']['api']): string {
  return JSON.stringify(ports);
}

describe.skipIf(!hasCompose)('compose.yaml (needs docker-compose)', () => {
  let services: ComposeFile['services'];
  beforeAll(() => {
    services = resolveServices();
  });

  it('publishes the API alone, on loopback unless told otherwise', () => {
    expect(Object.values(services).filter(({ ports }) => ports)).toEqual([services.api]);
    expect(publishedPorts(services.api)).toContain('127.0.0.1');
    const opened = resolveServices({ RANKSWEEP_PUBLISH: '0.0.0.0:9000' });
    expect(publishedPorts(opened.api)).toMatch(/0\.0\.0\.0.*9000/);
  });

  it('needs a token', () => {
    expect(() => resolveServices({ RANKSWEEP_TOKEN: '' })).toThrow('RANKSWEEP_TOKEN');
  });

  it('keeps every job in Redis', () => {
    expect(services.redis.command?.join(' ')).toMatch(/appendonly yes.*policy noeviction/);
    expect(JSON.stringify(services.redis.volumes)).toMatch(/queue.*\/data/);
  });

  it('reserves GPUs for the GPU worker alone, which the CPU worker does not need', () => {
    const worker = services['gpu-worker'];
    expect(Object.values(services).filter(({ deploy }) => deploy)).toEqual([worker]);
    expect(worker.deploy?.resources.reservations.devices).toMatchObject([
      { driver: 'nvidia', capabilities: ['gpu'] },
    ]);
    expect(Object.keys(services['cpu-worker'].depends_on ?? {})).toEqual(['api']);
    expect(Object.keys(services.api.depends_on ?? {})).toEqual(['redis']);
  });

  it.each(['api', 'gpu-worker', 'cpu-worker'] as const)(
    'gives %s valid settings, the shared store, a health check and an image',
    (name) => {
      const { environment = {}, volumes, healthcheck, build } = services[name];
      expect(readSettings(environment).redisUrl).toBe('redis://redis:6379');
      expect(JSON.stringify(volumes)).toMatch(/"data.*\/data/);
      expect(healthcheck.test).toContain('docker/health.js');
      expect(readStages().map((stage) => stage.name)).toContain(build?.target);
    },
  );
});

it.each(['api', 'cuda-worker'])('the image %s does not run as root', (name) => {
  const { instructions = [] } = readStages().find((stage) => stage.name === name) ?? {};
  expect(instructions.findLast(({ keyword }) => keyword === 'USER')?.text).toMatch(/^[1-9]\d*:/);
});
