/** What each package may import, of the other packages. */
const ALLOWED = {
  contract: [],
  matrix: [],
  analysis: ['matrix'],
  plots: ['analysis', 'matrix'],
  solver: ['matrix'],
  store: ['contract', 'matrix', 'analysis'],
  queue: ['contract'],
  client: [],
};

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    { name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } },
    { name: 'resolvable', severity: 'error', from: {}, to: { couldNotResolve: true } },
    {
      name: 'declared-dependency',
      severity: 'error',
      from: { path: '^(apps|packages)/' },
      to: { dependencyTypes: ['npm-no-pkg', 'npm-unknown'] },
    },
    {
      name: 'package-to-app',
      severity: 'error',
      from: { path: '^packages/' },
      to: { path: '^(apps|bench)/' },
    },
    {
      name: 'app-to-app',
      severity: 'error',
      from: { path: '^apps/(?!cli/)([^/]+)/' },
      to: { path: '^apps/', pathNot: '^apps/$1/' },
    },
    {
      name: 'entry-points-only',
      severity: 'error',
      from: { path: '^((?:apps|packages)/[^/]+)/' },
      to: { path: '^(apps|packages)/', pathNot: ['^$1/', '/dist/(index|browser)\\.(js|d\\.ts)$'] },
    },
    ...Object.entries(ALLOWED).map(([name, allowed]) => ({
      name: `imports-of-${name}`,
      severity: /** @type {const} */ ('error'),
      from: { path: `^packages/${name}/` },
      to: { path: '^packages/', pathNot: `^packages/(${[name, ...allowed].join('|')})/` },
    })),
    {
      name: 'pure-analysis',
      severity: 'error',
      from: { path: '^packages/(analysis|plots)/' },
      to: { path: '^(node:)?(fs|http|https|net|child_process)(/|$)|fastify|bullmq|ioredis' },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules|/dist/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
