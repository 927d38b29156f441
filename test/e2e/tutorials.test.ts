import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../apps/cli/test/support.js';
import { useService } from '../support.js';
import { has } from '../tools.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const FOLDER = join(ROOT, 'docs/tutorials');
const service = useService();

it.skipIf(!has('jq', '--version')).each(readdirSync(FOLDER))(
  'the commands of %s print what it shows',
  async (name) => {
    const text = readFileSync(join(FOLDER, name), 'utf8');
    const blocks = (kind) =>
      [...text.matchAll(new RegExp(`\`\`\`${kind}\n([^]*?)\`\`\``, 'g'))].map(([, block]) => block);
    const cwd = scratchFolder();
    symlinkSync(join(ROOT, 'examples'), join(cwd, 'examples'));
    const env = { PATH: process.env.PATH, RANKSWEEP_URL: service.url };
    const { stdout } = await promisify(execFile)(
      'bash',
      ['-euo', 'pipefail', '-c', blocks('sh').join('')],
      { cwd, env },
    );
    expect(blocks('text').length).toBeGreaterThan(1);
    for (const shown of blocks('text')) expect(stdout).toContain(shown);
  },
);
