import { type RunningSandbox, startSandbox } from '../../../apps/sandbox/src/start-sandbox.js';
import type { Child, Environment } from '../../harness/child.js';
import { Client } from '../../harness/client.js';
import { freePort } from '../../harness/free-port.js';
import { Sandbox } from '../../harness/sandbox.js';
import { TcpProxy } from '../../harness/tcp-proxy.js';
import { Veza } from '../../harness/veza.js';
import type { Plan } from './plan.js';

export const FEE_BPS = 1250;

/** Days and minutes become seconds, so that orders expire and transfers fall due within a run. */
const settingsFor = ({ timeout, longestWait }: Plan) => ({
  DB_POOL_SIZE: '2',
  DB_RETRY_INTERVAL: '100ms',
  DB_MAX_RETRIES: '100',
  LOG_LEVEL: 'warn',
  ACCESS_TOKEN_LIFETIME: '7d',
  PLATFORM_FEE_BPS: String(FEE_BPS),
  TAX_MODE: 'inclusive',
  OPERATOR_NAME: 'Example Records',
  OPERATOR_ADDRESS: '1 Example Street, Berlin',
  OPERATOR_VAT_NUMBER: 'DE123456789',
  HYPERSWITCH_TIMEOUT: `${timeout}ms`,
  STRIPE_TIMEOUT: `${timeout}ms`,
  REFUND_RECONCILE_AFTER: `${timeout}ms`,
  RECONCILE_MAX_INTERVAL: `${longestWait}ms`,
  ORDER_EXPIRE_AFTER: `${6 * timeout}ms`,
  REFUND_AFTER_DOWNLOAD: 'approval',
  REFUND_REQUEST_ESCALATE_AFTER: '3s',
  SELLER_TRANSFER_DELAY: '2s',
  SELLER_TRANSFER_RETRY_INTERVAL: '500ms',
});

/** One process of Veza, which comes back on the same port, with its own way to the database. */
export class Member {
  isUp = false;
  private readonly lives: Child[] = [];

  constructor(
    readonly name: string,
    readonly url: string,
    readonly database: TcpProxy,
    private readonly spawn: () => Child,
  ) {}

  /** A lost connection or answer is only a warning; an error or a deadlock is a fault of the product. */
  get errors() {
    const logged = this.lives
      .flatMap((child) => child.logs)
      .filter((line) => line.level !== 'warn' || /deadlock/i.test(JSON.stringify(line)));
    const errors = logged.map(({ msg, err }) => `${this.name} logged: ${msg}: ${err?.stack}`);
    const current = this.lives.at(-1)!;
    return this.isUp && current.hasExited ? [...errors, `${this.name} ended: ${current.output.slice(-1000)}`] : errors;
  }

  async start() {
    const child = this.spawn();
    this.lives.push(child);
    await child.answering(`${this.url}/healthz`);
    this.isUp = true;
  }

  /** The signal is sent before this returns its promise. */
  async kill() {
    this.isUp = false;
    await this.lives.at(-1)!.stop('SIGKILL');
  }
}

/** Two API processes and a worker on one database and one sandbox. One API runs jobs too, to race the worker. */
export class Cluster {
  readonly sandbox: Sandbox;
  readonly members: Member[] = [];

  private constructor(
    readonly veza: Veza,
    private readonly providers: RunningSandbox,
  ) {
    this.sandbox = new Sandbox(providers.settings);
  }

  static async prepare(plan: Plan) {
    const providers = await startSandbox({ vezaUrls: [] });
    return new Cluster(await Veza.prepare({ ...providers.settings, ...settingsFor(plan) }), providers);
  }

  get apis() {
    return this.members.slice(0, 2);
  }

  /** For the steps before and after the run, while every process is up. */
  get api() {
    return new Client(this.members[0]!.url);
  }

  async start() {
    await this.add('api-1', 'apps/api/src/main.js', { WORKER_ENABLE: 'false' });
    await this.add('api-2', 'apps/api/src/main.js');
    await this.add('worker', 'apps/worker/src/main.js');
    await this.sandbox.sendWebhooksTo(this.apis.map(({ url }) => url));
    await Promise.all(this.members.map((member) => member.start()));
  }

  async stop() {
    await this.providers.stop();
    await this.veza.stop();
    await Promise.all(this.members.map(({ database }) => database.stop()));
  }

  private async add(name: string, script: string, own: Environment = {}) {
    const port = String(await freePort());
    const database = await TcpProxy.before(this.veza.env.DATABASE_URL!);
    const env = {
      ...own,
      APP_PORT: port,
      DATABASE_URL: database.url,
      // The sandbox reports what follows the dot as the caller.
      HYPERSWITCH_API_KEY: `${this.providers.settings.HYPERSWITCH_API_KEY}.${name}`,
      STRIPE_SECRET_KEY: `${this.providers.settings.STRIPE_SECRET_KEY}.${name}`,
    };
    this.members.push(new Member(name, `http://127.0.0.1:${port}`, database, () => this.veza.spawn(script, [], env)));
  }
}
