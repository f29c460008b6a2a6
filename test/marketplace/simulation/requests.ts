import type { SeededRandom } from '../../../apps/sandbox/src/faults/seeded-random.js';
import type { Account } from '../../harness/accounts.js';
import { type Answer, Client } from '../../harness/client.js';
import { eventually } from '../../harness/eventually.js';
import type { Cluster } from './cluster.js';
import { Tally } from './tally.js';

/** One thing that somebody wanted done once, and what the API said to every copy of the request. */
export interface Intent {
  kind: 'order' | 'refund' | 'adjustment';
  /** Sent as the order's return URL and billing name, or as the reason, so that what it caused can be counted. */
  label: string;
  /** How many objects it may cause: one with an idempotency key, or else one for each copy. */
  allowed: number;
  answeredIds: Set<string>;
  body?: any;
  sentAt: number;
}

/** How long to wait while both APIs are starting again. */
const RESTART_LIMIT = 300_000;

/** How everyone in a run reaches Veza and the provider, and the record of what they did. */
export class Requests {
  readonly operations = new Tally();
  readonly answers = new Tally();
  readonly intents: Intent[] = [];
  readonly surprises: string[] = [];

  constructor(private readonly cluster: Cluster) {}

  /** The provider refuses some of these, such as paying a cancelled payment. Those are not counted. */
  async atProvider(name: string, action: Promise<unknown>) {
    try {
      await action;
      this.operations.add(name);
    } catch (error) {
      if (!/with (400|409):/.test(String(error))) throw error;
    }
  }

  intend(kind: Intent['kind']) {
    const label = `https://shop.example/${kind}/${this.intents.length}`;
    const intent: Intent = { kind, label, allowed: 1, answeredIds: new Set(), sentAt: Date.now() };
    this.intents.push(intent);
    return intent;
  }

  /** Sends copies at once, and with a key repeats those that got no answer. Gives one success for each object made. */
  async request(random: SeededRandom, intent: Intent, account: Account, path: string, body: object) {
    intent.body = body;
    const hasKey = random.chance(0.6);
    const headers: Record<string, string> = hasKey ? { 'idempotency-key': intent.label } : {};
    const copies = random.pick([1, 1, 1, 2, 3]);
    if (!hasKey) intent.allowed = copies;
    const first = random.between(0, 1);
    const send = async (copy: number) => {
      for (let tries = 0; tries < (hasKey ? 3 : 1); tries++) {
        const answer = await this.post(first + copy + tries, account, path, body, headers);
        if (answer && answer.status !== 503) return answer;
      }
      return undefined;
    };
    const successes: Answer[] = [];
    for (const answer of await Promise.all(Array.from({ length: copies }, (_, copy) => send(copy)))) {
      const id = answer?.body[intent.kind]?.id;
      if (answer && id && !intent.answeredIds.has(id)) successes.push(answer);
      if (id) intent.answeredIds.add(id);
    }
    return successes;
  }

  post(turn: number, account: Account, path: string, body: object = {}, headers: Record<string, string> = {}) {
    const isFairRefusal = ({ body: problem }: Answer) =>
      problem.code === 'refund_needs_approval' || problem.detail.includes('is not on sale');
    return this.send(turn, account, path, (api) => api.post(path, body, { headers }), isFairRefusal);
  }

  /** Repeats an idempotent request until a process lives to answer it. It must end with one of the `statuses`. */
  async insist(account: Account, method: string, path: string, body: object, statuses = [200]) {
    const answer = await eventually(async () => {
      const call = (api: Client) => api.call(method, path, body);
      const attempt = await this.send(this.answers.total, account, path, call, () => false);
      if (!attempt || attempt.status === 503) throw new Error(`${method} ${path} is not answered`);
      return attempt;
    }, RESTART_LIMIT);
    if (!statuses.includes(answer.status)) throw new Error(`${method} ${path}: ${answer.bytes.toString()}`);
    return answer;
  }

  /** Undefined when the connection broke. */
  async send(
    turn: number,
    account: Account,
    path: string,
    call: (api: Client) => Promise<Answer>,
    isFairRefusal: (answer: Answer) => boolean,
  ) {
    const url = await eventually(() => {
      const running = this.cluster.apis.filter((member) => member.isUp);
      return running[turn % running.length]!.url;
    }, RESTART_LIMIT);
    try {
      const answer = await call(new Client(url, account.token));
      this.answers.add(`${answer.status} ${answer.body?.code ?? ''}`.trim());
      if (([401, 403, 404, 500].includes(answer.status) && !isFairRefusal(answer)) || answer.body?.errors)
        this.surprises.push(`${path}: ${answer.bytes.toString()}`);
      return answer;
    } catch (error) {
      if (/fetch failed|terminated/.test(String(error))) this.answers.add('none');
      else this.surprises.push(`${path}: ${String(error)}`);
      return undefined;
    }
  }
}
