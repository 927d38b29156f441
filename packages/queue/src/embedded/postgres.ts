import { type SpawnOptions, spawnSync } from 'node:child_process';
import { chmodSync, chownSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { checkSocketPath, foldersOnPath, type Launch } from './launch.js';
import { usableBundle } from './postgres-bundle.js';

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
const NOBODY = { uid: 65534, gid: 65534 };
const USER = 'ranksweep';
const PORT = 5432;
/** BullMQ warns of older ones. */
const OLDEST_VERSION = 14;

/** The data is thrown away, so nothing needs to be durable. */
const CONFIGURATION = {
  listen_addresses: '',
  port: PORT,
  fsync: 'off',
  synchronous_commit: 'off',
  full_page_writes: 'off',
  wal_level: 'minimal',
  max_wal_senders: 0,
  max_wal_size: '64MB',
  min_wal_size: '32MB',
  shared_buffers: '16MB',
  dynamic_shared_memory_type: 'mmap',
  max_connections: 200,
  jit: 'off',
};

/** The folders of the machine's own servers that are new enough, and that the account can run. */
function installedPrograms(options: SpawnOptions): string[] {
  // Debian keeps the server off PATH, and pg_config knows where.
  const configured = spawnSync('pg_config', ['--bindir'], { encoding: 'utf8' }).stdout?.trim();
  return [...foldersOnPath(), ...(configured ? [configured] : [])].filter((programs) => {
    const { stdout } = spawnSync(join(programs, 'postgres'), ['-V'], options);
    return Number(/\(PostgreSQL\) (\d+)/.exec(String(stdout))?.[1]) >= OLDEST_VERSION;
  });
}

function createCluster(programs: string, data: string, options: SpawnOptions): void {
  const args = ['-D', data, '-U', USER, '--auth=trust', '--no-sync', '--no-locale', '-E', 'UTF8'];
  const { error, status, stderr } = spawnSync(join(programs, 'initdb'), args, options);
  if (error) throw error;
  if (status !== 0) throw new Error(`initdb failed: ${String(stderr).trim()}`);
}

/** Returns the programs' folder. The system's build comes first, since it gets security updates. */
function createClusterWithBest(folder: string, data: string, options: SpawnOptions): string {
  for (const programs of installedPrograms(options)) {
    try {
      createCluster(programs, data, options);
      return programs;
    } catch {
      rmSync(data, { recursive: true, force: true });
    }
  }
  const bundled = join(usableBundle(folder, options), 'bin');
  createCluster(bundled, data, options);
  return bundled;
}

export function preparePostgres(folder: string): Launch {
  // Only the server's account may enter this folder, which is what guards the socket.
  const home = join(folder, 'pg');
  checkSocketPath(join(home, `.s.PGSQL.${PORT}.lock`));
  mkdirSync(home, { mode: 0o700 });
  const account = process.getuid?.() === 0 ? NOBODY : undefined;
  if (account) {
    chmodSync(folder, 0o711);
    chownSync(home, account.uid, account.gid);
  }
  // A bare environment keeps the user's PG* variables and locale out; TZ saves a slow search.
  const options = { ...account, cwd: '/', env: { LC_ALL: 'C', TZ: 'UTC' } };
  const data = join(home, 'data');
  const programs = createClusterWithBest(folder, data, options);
  const settings = { ...CONFIGURATION, unix_socket_directories: `"${home}"` };
  const query = new URLSearchParams({ host: home, sslmode: 'disable' });
  return {
    command: join(programs, 'postgres'),
    args: ['-D', data, ...Object.entries(settings).map(([name, value]) => `--${name}=${value}`)],
    options,
    stopSignal: 'SIGQUIT',
    url: `postgresql://${USER}@localhost:${PORT}/postgres?${query}`,
  };
}
