import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Routes } from '../context.js';

const ROOT = new URL('../../../../', import.meta.url);

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.tsv': 'text/tab-separated-values',
};

/** The folders whose files are served, by their address. */
const FOLDERS = {
  '/web/': ['apps/web/public/', 'apps/web/dist/'],
  '/web/example/': ['examples/golub/'],
};

/** Every address is fixed at the start, so that no request names a path. */
async function filesOfPage(): Promise<Map<string, URL>> {
  const client = new URL('packages/client/dist/', ROOT);
  const library = createRequire(client).resolve('openapi-fetch/package.json');
  const files = new Map([
    ['/', new URL('apps/web/public/index.html', ROOT)],
    ['/web/client/browser.js', new URL('browser.js', client)],
    ['/web/client/problems.js', new URL('problems.js', client)],
    ['/web/client/openapi-fetch.js', new URL('dist/index.mjs', pathToFileURL(library))],
  ]);
  for (const [address, folders] of Object.entries(FOLDERS)) {
    for (const folder of folders.map((path) => new URL(path, ROOT))) {
      for (const name of await readdir(folder).catch(() => [])) {
        if (/\.(css|js|tsv)$/.test(name)) files.set(address + name, new URL(name, folder));
      }
    }
  }
  return files;
}

function policyOf(html: string): string {
  const importMap = /<script type="importmap">([^<]*)</.exec(html)?.[1] ?? '';
  const hash = createHash('sha256').update(importMap).digest('base64');
  return `default-src 'self'; script-src 'self' 'sha256-${hash}'; img-src 'self' blob: data:; frame-ancestors 'none'; form-action 'none'; base-uri 'none'`;
}

/** The files of apps/web. They hold no data, and so need no token. */
export const pageRoutes: Routes = async (app) => {
  for (const [address, file] of await filesOfPage()) {
    app.get(address, { config: { isPage: true } }, async (_request, reply) => {
      const text = await readFile(file, 'utf8');
      if (address === '/') reply.header('content-security-policy', policyOf(text));
      return reply
        .header('cache-control', 'no-cache')
        .type(`${TYPES[extname(file.pathname)]}; charset=utf-8`)
        .send(text);
    });
  }
};
