import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Child, type Environment } from './child.js';
import { Client } from './client.js';
import { createDatabase, type TestDatabase } from './database.js';
import { freePort } from './free-port.js';
import { type PgBouncer, startPgBouncer } from './pgbouncer.js';

export const ADMIN = { email: 'admin@example.com', password: 'the first admin password' };
export const JWT_SECRET = 'a-secret-for-tests-of-at-least-32-characters';

export interface Server {
  url: string;
  /** Not signed in. */
  api: Client;
  child: Child;
}

/** One installation: a database, a data folder, and the built server processes that share them. */
export class Veza {
  server!: Server;
  private readonly children: Child[] = [];

  private constructor(
    readonly database: TestDatabase,
    readonly folder: string,
    readonly env: Environment,
    private readonly pooler?: PgBouncer,
  ) {}

  /** Starts no process. A setting given as undefined is left unset. TEST_POOLER puts PgBouncer in between. */
  static async prepare(env: Environment = {}, { migrated = true } = {}) {
    const database = await createDatabase({ migrated });
    const folder = await mkdtemp(join(tmpdir(), 'veza-test-'));
    const mode = process.env.TEST_POOLER;
    const pooler = mode ? await startPgBouncer(database.url, { pool_mode: mode }) : undefined;
    const environment = {
      APP_ENV: 'test',
      APP_HOST: '127.0.0.1',
      APP_PORT: String(await freePort()),
      DATABASE_URL: pooler?.url ?? database.url,
      DB_POOL_MODE: mode,
      JWT_SECRET,
      ADMIN_EMAIL: ADMIN.email,
      ADMIN_PASSWORD: ADMIN.password,
      DATA_DIR: folder,
      UPLOAD_DIR: join(folder, 'uploads'),
      // No such socket: a suite that wants a scanner starts its own.
      CLAMAV_ADDRESS: join(folder, 'no-clamd.sock'),
      DISABLE_RATE_LIMIT_FOR_TESTS: 'true',
      HLS_ENABLE: 'false',
      NODE_OPTIONS: `--import=${new URL('record-sql.js', import.meta.url).href}`,
      ...env,
    };
    return new Veza(database, folder, environment, pooler);
  }

  static async start(env: Environment = {}) {
    const veza = await Veza.prepare(env);
    await veza.restart().catch(async (error: unknown) => {
      await veza.stop();
      throw error;
    });
    return veza;
  }

  get api() {
    return this.server.api;
  }

  get url() {
    return this.server.url;
  }

  /** Starts the main server on its usual port, after ending the one that runs. */
  async restart(env: Environment = {}, signal: NodeJS.Signals = 'SIGTERM') {
    await (this.server as Server | undefined)?.child.stop(signal);
    this.server = await this.startServer({ APP_PORT: this.env.APP_PORT, ...env });
  }

  /** A further replica, on a port of its own. */
  async startServer(env: Environment = {}, script = 'apps/api/src/main.js'): Promise<Server> {
    const port = env.APP_PORT ?? String(await freePort());
    const url = `http://127.0.0.1:${port}`;
    const child = this.spawn(script, [], { PUBLIC_URL: this.env.PUBLIC_URL ?? url, ...env, APP_PORT: port });
    await child.answering(`${url}/healthz`);
    return { url, api: new Client(url), child };
  }

  spawn(script: string, args: string[], env: Environment = {}) {
    const child = new Child(script, args, { env: { ...this.env, ...env }, cwd: this.folder });
    this.children.push(child);
    return child;
  }

  async stop() {
    await Promise.all(this.children.map((child) => child.dispose()));
    if (process.env.TEST_LOGS) for (const child of this.children) process.stderr.write(child.output);
    await this.pooler?.stop();
    await this.database.drop();
    await rm(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
