import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { appendFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { type Environment, SETTING_GROUPS } from '#libs/platform/config';
import { isLocked, lockFolder } from '../folder-lock.js';

/** The content of server.json, through which other commands find a running server. */
export interface RunningServer {
  url: string;
  usesOnlySandbox: boolean;
}

/** DATA_DIR: all that `veza dev` keeps between runs. */
export class DataFolder {
  readonly path: string;
  readonly secretsFile: string;
  readonly database: string;
  private readonly serverFile: string;

  constructor(environment: Environment) {
    this.path = resolve(environment.DATA_DIR ?? SETTING_GROUPS.server.DATA_DIR.default);
    this.secretsFile = join(this.path, 'secrets.env');
    this.database = join(this.path, 'database');
    this.serverFile = join(this.path, 'server.json');
  }

  get hasBeenUsed(): boolean {
    return existsSync(this.secretsFile);
  }

  async create(): Promise<void> {
    const created = await mkdir(this.path, { recursive: true, mode: 0o700 }).catch((cause: unknown) => {
      throw new Error(`Cannot use ${this.path} as DATA_DIR: ${(cause as Error).message}`, { cause });
    });
    // Keeps the secrets out of any git repository that contains the folder.
    if (created) await writeFile(join(this.path, '.gitignore'), '*\n');
  }

  /** Creates the folder and locks it against other servers until the returned function is called. */
  async claim(server: RunningServer): Promise<() => void> {
    await this.create();
    const unlock = await lockFolder(this.path);
    if (!unlock) {
      throw new Error(
        `Veza is already running on ${this.path}, at ${(await this.runningServer())?.url}. ` +
          'Stop it, or give this one its own DATA_DIR and APP_PORT.',
      );
    }
    await writeFile(this.serverFile, JSON.stringify(server));
    return unlock;
  }

  async runningServer(): Promise<RunningServer | undefined> {
    if (!(await isLocked(this.path))) return undefined;
    return readFile(this.serverFile, 'utf8')
      .then((text) => JSON.parse(text) as RunningServer)
      .catch(() => undefined);
  }

  async secrets(): Promise<Environment> {
    return this.hasBeenUsed ? parseEnv(await readFile(this.secretsFile, 'utf8')) : {};
  }

  /** Generates the secrets that are neither given nor kept from an earlier run. */
  async completeSecrets(given: Environment): Promise<void> {
    const known = { ...(await this.secrets()), ...given };
    const lines = [
      ...(known.JWT_SECRET ? [] : [`JWT_SECRET=${randomBytes(32).toString('hex')}`]),
      ...(known.ADMIN_EMAIL
        ? []
        : ['ADMIN_EMAIL=admin@veza.test', `ADMIN_PASSWORD=${randomBytes(12).toString('hex')}`]),
    ];
    await appendFile(this.secretsFile, lines.map((line) => `${line}\n`).join(''), { mode: 0o600, flush: true });
  }
}
