import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { startEmbeddedDatabase } from '../../apps/cli/src/embedded-database/index.js';
import { freePort } from '../../apps/cli/src/free-port.js';
import { startSandbox } from '../../apps/sandbox/src/start-sandbox.js';
import { closeConnections } from './http.js';
import { type Launch, type Program, startProgram } from './program.js';
import { Webhooks } from './webhooks.js';

export const ADMIN = { email: 'admin@example.com', password: randomBytes(12).toString('hex') };

export interface StageOptions {
  /** A server on which a scratch database may be created. Left out, the embedded one is started. */
  databaseUrl?: string;
  /** Where the API writes a CPU profile when it stops. */
  profileFolder?: string;
}

// All load comes from one address. The limiter still counts every request.
const NO_LIMIT = '1000000000';

const PRODUCTION = {
  APP_ENV: 'production',
  APP_HOST: '127.0.0.1',
  CORS_ALLOWED_ORIGINS: 'https://app.example.com',
  JWT_SECRET: randomBytes(32).toString('hex'),
  ADMIN_EMAIL: ADMIN.email,
  ADMIN_PASSWORD: ADMIN.password,
  ACCESS_TOKEN_LIFETIME: '12h',
  RATE_LIMIT_LIMIT: NO_LIMIT,
  RATE_LIMIT_PLAYBACK_LIMIT: NO_LIMIT,
  AUTH_RATE_LIMIT_REGISTRATIONS: NO_LIMIT,
  AUTH_RATE_LIMIT_LOGIN_ATTEMPTS: NO_LIMIT,
  AUTH_RATE_LIMIT_MAILS: NO_LIMIT,
  CLAMAV_REQUIRED: 'false',
};

/** A scratch database, the sandbox, and one API process with its worker in the production configuration. */
export class Stage {
  readonly webhooks = new Webhooks();
  folder!: string;
  databaseUrl!: string;
  database!: pg.Pool;
  sandboxUrl!: string;
  veza!: Program;
  private launch!: Launch;
  private readonly undo: (() => unknown)[] = [];

  private constructor(readonly options: StageOptions) {}

  static async run(options: StageOptions, work: (stage: Stage) => Promise<void>): Promise<void> {
    const stage = new Stage(options);
    try {
      await stage.open(options);
      await work(stage);
    } finally {
      closeConnections();
      for (const step of stage.undo.reverse()) await step();
    }
  }

  get api(): string {
    return `${this.veza.url}/api/v1`;
  }

  async restart(): Promise<void> {
    await this.veza.stop();
    this.veza = await startProgram(this.launch);
  }

  async startBaseline(name: string, readyPath: string, env: Record<string, string>): Promise<Program> {
    const script = `bench/baselines/${name}.js`;
    const program = await startProgram({ script, readyPath, env, folder: this.folder, port: await freePort() });
    this.undo.push(() => program.stop());
    return program;
  }

  async rows<Row extends object>(text: string, ...values: unknown[]): Promise<Row[]> {
    return (await this.database.query<Row>(text, values)).rows;
  }

  private async open({ databaseUrl, profileFolder }: StageOptions): Promise<void> {
    const folder = (this.folder = await mkdtemp(join(tmpdir(), 'veza-bench-')));
    this.undo.push(() => rm(folder, { recursive: true, force: true }));
    await this.createDatabase(databaseUrl ?? (await this.startDatabaseServer()));
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    const sandbox = await startSandbox({ vezaUrls: [url], onDelivered: (event) => this.webhooks.hear(event.about) });
    this.undo.push(() => sandbox.stop());
    this.sandboxUrl = sandbox.url;
    this.launch = {
      script: 'apps/api/src/main.js',
      readyPath: '/readyz',
      port,
      folder,
      nodeOptions: profileFolder ? ['--cpu-prof', `--cpu-prof-dir=${profileFolder}`] : [],
      env: {
        ...PRODUCTION,
        ...sandbox.settings,
        PUBLIC_URL: url,
        DATABASE_URL: this.databaseUrl,
        CLAMAV_ADDRESS: join(folder, 'no-clamd.sock'),
      },
    };
    this.veza = await startProgram(this.launch);
    this.undo.push(() => this.veza.stop());
  }

  private async startDatabaseServer(): Promise<string> {
    const server = await startEmbeddedDatabase({ folder: join(this.folder, 'database') });
    this.undo.push(() => server.stop());
    return server.url;
  }

  private async createDatabase(serverUrl: string): Promise<void> {
    const name = `veza_bench_${randomBytes(4).toString('hex')}`;
    const server = new pg.Pool({ connectionString: serverUrl });
    // Stopping the server can overtake the closing of these connections.
    server.on('error', () => undefined);
    this.undo.push(() => server.end());
    await server.query(`CREATE DATABASE ${name}`);
    this.undo.push(() => server.query(`DROP DATABASE ${name} WITH (FORCE)`));
    this.databaseUrl = Object.assign(new URL(serverUrl), { pathname: name }).href;
    this.database = new pg.Pool({ connectionString: this.databaseUrl, max: 2 });
    // Dropping the database can overtake the closing of these connections.
    this.database.on('error', () => undefined);
    this.undo.push(() => this.database.end());
  }
}
