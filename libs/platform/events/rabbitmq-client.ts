import { Logger } from '@nestjs/common';
import { ClientRMQ } from '@nestjs/microservices';
import { lastValueFrom } from 'rxjs';
import type { BrokerMessage } from './broker-message.entity.js';

const HANDSHAKE_TIMEOUT = 5000;

/** BrokerRelay logs each failure once. Nest's client would log every one as an error, some with the URL. */
class SilentLogger extends Logger {
  override log(): void {}
  override warn(): void {}
  override error(): void {}
}

/** Sends the bare envelope in place of Nest's `{ pattern, data }`. ClientRMQ turns `options` into AMQP properties. */
function serialize({ data: message }: { data: BrokerMessage }): object {
  return {
    ...(JSON.parse(message.body) as object),
    options: {
      messageId: message.eventId,
      type: message.type,
      appId: 'veza',
      contentType: 'application/json',
      correlationId: message.requestId ?? undefined,
    },
  };
}

/** One connection, with a confirm channel. Connecting declares the durable topic exchange. */
export class RabbitMqClient extends ClientRMQ {
  protected override readonly logger = new SilentLogger();
  /** True while RabbitMQ is short of memory or disk space and has stopped reading from publishers. */
  isBlocked = false;

  constructor(
    url: string,
    private readonly exchange: string,
  ) {
    super({
      urls: [url],
      exchange,
      exchangeType: 'topic',
      wildcards: true,
      persistent: true,
      serializer: { serialize },
      socketOptions: { connectionOptions: { timeout: HANDSHAKE_TIMEOUT, noDelay: true } },
    });
    this.status.subscribe((status: string) => (this.isBlocked = status === 'blocked'));
  }

  /** Resolves when the broker has confirmed the message. */
  async publishConfirmed(message: BrokerMessage): Promise<void> {
    await lastValueFrom(this.emit(message.type, message), { defaultValue: undefined });
  }

  async checkExchange(): Promise<void> {
    await (this.channel as { checkExchange(name: string): Promise<unknown> }).checkExchange(this.exchange);
  }
}
