import { randomUUID } from 'node:crypto';
import { type Channel, type ChannelModel, connect, type ConsumeMessage } from 'amqplib';
import { RABBITMQ_URL } from './services.js';
import { atSuiteEnd } from './suite-end.js';

/** A plain amqplib consumer of an exchange of its own, connected straight to the broker. */
export class Consumer {
  readonly exchange = `veza-test-${randomUUID()}`;
  readonly messages: ConsumeMessage[] = [];

  private constructor(
    private readonly connection: ChannelModel,
    readonly channel: Channel,
  ) {}

  static async start() {
    const connection = await connect(RABBITMQ_URL);
    atSuiteEnd(() => connection.close());
    const consumer = new Consumer(connection, await connection.createChannel());
    await consumer.subscribe();
    return consumer;
  }

  get events(): any[] {
    return this.messages.map((message) => JSON.parse(message.content.toString()));
  }

  /** The events of one type about one object. */
  about(id: string, type: string) {
    return this.events.filter((event) => event.type === type && event.data.id === id);
  }

  async subscribe() {
    await this.channel.assertExchange(this.exchange, 'topic', { durable: true });
    await this.listen('#', (message) => this.messages.push(message));
  }

  async exchangeExists() {
    // A failed check closes its channel.
    const channel = (await this.connection.createChannel()).on('error', () => undefined);
    return channel.checkExchange(this.exchange).then(
      () => true,
      () => false,
    );
  }

  /** Returns the function that ends the subscription. Call it before the test ends if `onMessage` starts any work. */
  async listen(pattern: string, onMessage: (message: ConsumeMessage) => void) {
    const { queue } = await this.channel.assertQueue('', { exclusive: true });
    await this.channel.bindQueue(queue, this.exchange, pattern);
    const { consumerTag } = await this.channel.consume(queue, (message) => message && onMessage(message), {
      noAck: true,
    });
    return () => this.channel.cancel(consumerTag);
  }

  async stop() {
    await this.channel.deleteExchange(this.exchange);
    await this.connection.close();
  }
}
