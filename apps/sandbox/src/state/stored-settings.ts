import type { Journal } from './journal.js';
import { newId } from './new-id.js';
import { Table } from './table.js';

export interface Secrets {
  HYPERSWITCH_API_KEY: string;
  HYPERSWITCH_WEBHOOK_SECRET: string;
  STRIPE_SECRET_KEY: string;
  STRIPE_WEBHOOK_SECRET: string;
}

/** The secrets and the port persist between runs, so that settings and checkout links keep working. */
export class StoredSettings {
  readonly secrets: Secrets;
  private readonly ports: Table<number>;

  constructor(journal: Journal) {
    this.ports = new Table(journal, 'ports');
    const stored = new Table<Secrets>(journal, 'secrets');
    this.secrets =
      stored.get('current') ??
      stored.put('current', {
        HYPERSWITCH_API_KEY: newId('snd'),
        HYPERSWITCH_WEBHOOK_SECRET: newId('hash'),
        STRIPE_SECRET_KEY: newId('sk_test'),
        STRIPE_WEBHOOK_SECRET: newId('whsec'),
      });
  }

  get port(): number {
    return this.ports.get('current') ?? 0;
  }

  set port(port: number) {
    if (port !== this.port) this.ports.put('current', port);
  }

  get url(): string {
    return `http://127.0.0.1:${this.port}`;
  }
}
