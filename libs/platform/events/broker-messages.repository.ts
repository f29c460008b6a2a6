import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, type Repository } from 'typeorm';
import { columnsOf, Database, sql, type Transaction } from '#libs/platform/database';
import { BrokerMessage } from './broker-message.entity.js';
import { envelopeOf } from './envelope.js';
import type { OutboxEvent } from './outbox-event.entity.js';

const COLUMNS = columnsOf(BrokerMessage);

@Injectable()
export class BrokerMessagesRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(BrokerMessage) private readonly messages: Repository<BrokerMessage>,
  ) {}

  async add(tx: Transaction, events: OutboxEvent[]): Promise<void> {
    await tx.execute(sql`
      INSERT INTO broker_messages (position, event_id, type, body, request_id, created_at)
      SELECT * FROM unnest(
        ${events.map((event) => event.position)}::bigint[],
        ${events.map((event) => event.id)}::uuid[],
        ${events.map((event) => event.type)}::text[],
        ${events.map((event) => envelopeOf(event))}::text[],
        ${events.map((event) => event.requestId)}::text[],
        ${events.map((event) => event.createdAt)}::timestamptz[])`);
  }

  leaseOldest(limit: number, milliseconds: number): Promise<BrokerMessage[]> {
    return this.database.query<BrokerMessage>(sql`
      WITH leased AS (
        UPDATE broker_messages SET leased_until = now() + ${milliseconds} * interval '1 millisecond'
        WHERE position = ANY (ARRAY(
          SELECT position FROM broker_messages WHERE leased_until IS NULL OR leased_until < now()
          ORDER BY position LIMIT ${limit} FOR UPDATE SKIP LOCKED))
        RETURNING ${COLUMNS})
      SELECT ${COLUMNS} FROM leased ORDER BY position`);
  }

  async remove(positions: number[]): Promise<void> {
    await this.messages.delete({ position: Any(positions) });
  }

  async release(positions: number[]): Promise<void> {
    await this.messages.update({ position: Any(positions) }, { leasedUntil: null });
  }

  async oldestSeconds(): Promise<number> {
    const [oldest] = await this.database.query<{ seconds: number }>(sql`
      SELECT extract(epoch FROM now() - created_at)::float8 AS seconds FROM broker_messages ORDER BY position LIMIT 1`);
    return oldest?.seconds ?? 0;
  }
}
