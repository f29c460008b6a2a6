import type { Reply, Request } from '../http/route.js';
import type { Journal } from '../state/journal.js';
import { Table } from '../state/table.js';
import { stripeError } from './errors.js';

interface StoredResult {
  key: string;
  request: string;
  reply: Reply;
  about: string[];
  at: number;
}

const LIFETIME = 24 * 3_600_000;

/** Stripe stores no result for a request that fails parameter validation, so its key stays unused. */
const shouldStore = ({ status, body }: Reply): boolean => status !== 400 || !body.includes('"code":"parameter_');

/** The first result under a key is replayed, a 400 or a 500 included, until the key expires. */
export class IdempotencyStore {
  private readonly results: Table<StoredResult>;
  private readonly running = new Set<string>();

  constructor(journal: Journal) {
    this.results = new Table(journal, 'idempotency_keys');
  }

  async runOnce(incoming: Request, about: string[], wait: () => Promise<void>, execute: () => Reply): Promise<Reply> {
    const key = incoming.headers['idempotency-key']?.toString();
    if (key === undefined) return wait().then(execute);
    const fields = new URLSearchParams(incoming.body);
    fields.sort();
    const request = `${incoming.path}?${fields.toString()}`;
    const earlier = this.earlierReply(key, request);
    if (earlier) return earlier;
    this.running.add(key);
    await wait();
    this.running.delete(key);
    const reply = execute();
    if (shouldStore(reply)) this.results.put(key, { key, request, reply, about, at: Date.now() });
    return reply;
  }

  /** Expires keys as if a day had passed, and returns how many. */
  expire({ about, older_than: age = 0 }: { about?: string; older_than?: number }): number {
    const expired = this.results
      .all()
      .filter((result) => Date.now() - result.at >= age && (about === undefined || result.about.includes(about)));
    for (const { key } of expired) this.results.delete(key);
    return expired.length;
  }

  private earlierReply(key: string, request: string): Reply | undefined {
    if (key.length > 255) return stripeError(400, undefined, 'An idempotency key has at most 255 characters').reply;
    if (this.running.has(key)) {
      return stripeError(409, 'idempotency_key_in_use', 'A request with this key is still running').reply;
    }
    const stored = this.results.get(key);
    if (!stored || Date.now() - stored.at > LIFETIME) return undefined;
    if (stored.request !== request) {
      return stripeError(400, undefined, 'This key was first used with other parameters', 'idempotency_error').reply;
    }
    return { ...stored.reply, headers: { ...stored.reply.headers, 'idempotent-replayed': 'true' } };
  }
}
