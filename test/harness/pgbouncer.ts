import { execFileSync, spawn } from 'node:child_process';
import { chown, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './free-port.js';
import { atSuiteEnd } from './suite-end.js';

export interface PgBouncer {
  /** The database's URL, pointed at the pooler. */
  url: string;
  port: number;
  /** Holds its Unix socket. */
  folder: string;
  stop(): Promise<void>;
}

/** PgBouncer refuses to run as root. */
function unprivilegedUser() {
  if (process.getuid?.() !== 0) return undefined;
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: idOf('-u'), gid: idOf('-g') };
}

/** A real PgBouncer in front of one database. `files` are written beside its configuration. */
export async function startPgBouncer(
  databaseUrl: string,
  settings: { pool_mode: string } & Record<string, string | number>,
  files: Record<string, Buffer> = {},
): Promise<PgBouncer> {
  const { hostname, port: serverPort, username, password, pathname } = new URL(databaseUrl);
  const [port, folder, user] = [await freePort(), await mkdtemp(join(tmpdir(), 'veza-pgbouncer-')), unprivilegedUser()];
  const own = { listen_addr: '127.0.0.1', listen_port: port, unix_socket_dir: folder, default_pool_size: 50 };
  const configuration = [
    '[databases]',
    `${pathname.slice(1)} = host=${hostname} port=${serverPort || 5432}`,
    '[pgbouncer]',
    'auth_type = scram-sha-256',
    'auth_file = users.txt',
    ...Object.entries({ ...own, ...settings }).map(([name, value]) => `${name} = ${value}`),
  ];
  const users = `"${decodeURIComponent(username)}" "${decodeURIComponent(password)}"\n`;
  const contents = { ...files, 'users.txt': users, 'pgbouncer.ini': configuration.join('\n') };
  for (const [name, content] of Object.entries(contents)) await writeFile(join(folder, name), content);
  if (user) await chown(folder, user.uid, user.gid);

  const child = spawn('pgbouncer', ['pgbouncer.ini'], {
    cwd: folder,
    env: { PATH: `${process.env.PATH}:/usr/sbin:/usr/local/sbin` },
    stdio: ['ignore', 'ignore', 'pipe'],
    ...user,
  });
  const exited = new Promise((resolve) => child.once('close', resolve));
  const stop = async () => {
    child.kill('SIGKILL');
    await exited;
    await rm(folder, { recursive: true, force: true });
  };
  atSuiteEnd(stop);
  await new Promise<void>((resolve, reject) => {
    let output = '';
    child.once('error', reject).stderr.on('data', (text: Buffer) => {
      if (output.includes('process up')) return;
      output += text.toString();
      if (output.includes('process up')) resolve();
    });
    void exited.then(() => reject(new Error(`PgBouncer ended:\n${output}`)));
  });
  return { url: Object.assign(new URL(databaseUrl), { hostname: '127.0.0.1', port }).href, port, folder, stop };
}
