// npm installs only the root's dependencies with a packed copy, so they must hold those of every
// workspace. This rewrites them; with --check, it fails if they are out of date.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const root = new URL('../', import.meta.url);

/**
 * @param {string} folder
 * @returns {Record<string, Record<string, string>>}
 */
function manifestOf(folder) {
  return JSON.parse(readFileSync(new URL(`${folder}/package.json`, root), 'utf8'));
}

const workspaces = ['apps', 'packages'].flatMap((group) =>
  readdirSync(new URL(group, root)).map((name) => manifestOf(`${group}/${name}`)),
);
const manifest = manifestOf('.');
const before = JSON.stringify(manifest);
for (const field of ['dependencies', 'optionalDependencies']) {
  const entries = workspaces.flatMap((workspace) => Object.entries(workspace[field] ?? {}));
  // An installed copy is built with it.
  if (field === 'dependencies')
    entries.push(['typescript', manifest.dependencies?.typescript ?? '']);
  manifest[field] = Object.fromEntries(
    entries
      .filter(([name]) => !name.startsWith('@ranksweep/'))
      .sort(([a], [b]) => a.localeCompare(b, 'en')),
  );
}
if (!process.argv.includes('--check')) {
  writeFileSync(new URL('package.json', root), `${JSON.stringify(manifest, null, 2)}\n`);
} else if (JSON.stringify(manifest) !== before) {
  console.error(
    "package.json lacks a workspace's dependency. Run: npm run generate && npm install",
  );
  process.exitCode = 1;
}
