import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { withTimeout } from '#libs/platform/observability';
import type { BrokerMessage } from './broker-message.entity.js';
import type { RabbitMqClient } from './rabbitmq-client.js';

export const BROKER_TIMEOUT = 10_000;
const CLOSE_TIMEOUT = 1000;
const BLOCKED = 'The broker blocks publishers: it is short of memory or disk space';

/** The connection manager rejects with `{ err, url }`, password included, and Nest with a string. */
function asError(failure: unknown): Error {
  if (failure instanceof Error) return failure;
  const { err } = failure as { err?: unknown };
  return err instanceof Error ? err : new Error('The connection to the broker was lost');
}

/**
 * Publishes to RabbitMQ. After a failure the client is discarded, not left to reconnect: it would keep unconfirmed
 * messages in memory and send them later, beside the copies that the relay sends again. A blocked client is
 * kept: each new one would leave a further connection and a further copy with a broker that is already full.
 */
@Injectable()
export class BrokerService implements OnModuleInit, OnApplicationShutdown {
  private createClient?: () => RabbitMqClient;
  private client?: RabbitMqClient;

  constructor(private readonly settings: Settings) {}

  async onModuleInit(): Promise<void> {
    const { RABBITMQ_ENABLE, RABBITMQ_URL, RABBITMQ_EXCHANGE } = this.settings;
    if (!RABBITMQ_ENABLE || !RABBITMQ_URL) return;
    const { RabbitMqClient } = await import('./rabbitmq-client.js');
    this.createClient = () => new RabbitMqClient(RABBITMQ_URL, RABBITMQ_EXCHANGE);
  }

  /** Connects if necessary, and rejects unless the broker responds and has the exchange. */
  ping(): Promise<void> {
    return this.withClient((client) => client.checkExchange());
  }

  /** Rejects unless every message is confirmed; `onConfirmed` tells which of them were. */
  publish(messages: BrokerMessage[], onConfirmed: (message: BrokerMessage) => void): Promise<void> {
    return this.withClient(async (client) => {
      const confirms = messages.map((message) => client.publishConfirmed(message).then(() => onConfirmed(message)));
      // Wait for every confirm first: otherwise one rejected message would cause all the others to be sent twice.
      await Promise.allSettled(confirms);
      await Promise.all(confirms);
    });
  }

  async onApplicationShutdown(): Promise<void> {
    if (this.client) await withTimeout(CLOSE_TIMEOUT, this.client.close()).catch(() => undefined);
  }

  private async withClient(work: (client: RabbitMqClient) => Promise<unknown>): Promise<void> {
    const client = (this.client ??= this.createClient?.());
    if (!client) throw new Error('RabbitMQ is switched off');
    if (client.isBlocked) throw new Error(BLOCKED);
    try {
      await withTimeout(
        BROKER_TIMEOUT,
        client.connect().then(() => work(client)),
      );
    } catch (failure) {
      this.discard(client);
      throw asError(failure);
    }
  }

  private discard(client: RabbitMqClient): void {
    if (client.isBlocked) return;
    if (this.client === client) this.client = undefined;
    // A silent broker never acknowledges the close; missed heartbeats then end the connection.
    client.close().catch(() => undefined);
  }
}
