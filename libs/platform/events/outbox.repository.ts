import { Injectable } from '@nestjs/common';
import { columnsOf, Database, sql, type Transaction } from '#libs/platform/database';
import type { DomainEvent } from './domain-event.js';
import { OutboxEvent } from './outbox-event.entity.js';

const COLUMNS = columnsOf(OutboxEvent);

@Injectable()
export class OutboxRepository {
  constructor(private readonly database: Database) {}

  async add(tx: Transaction, events: DomainEvent[], requestId: string | undefined): Promise<void> {
    await tx.execute(sql`
      INSERT INTO outbox_events (id, type, data, audience, views, request_id)
      SELECT gen_random_uuid(), type, data, audience, views, ${requestId}
      FROM json_to_recordset(${JSON.stringify(events)}) AS event (type text, data json, audience uuid[], views json)`);
  }

  /** Deletes and returns the oldest events. A rollback restores them. */
  takeOldest(tx: Transaction, limit: number): Promise<OutboxEvent[]> {
    return tx.query<OutboxEvent>(sql`
      WITH taken AS (
        DELETE FROM outbox_events
        WHERE position = ANY (ARRAY(
          SELECT position FROM outbox_events ORDER BY position LIMIT ${limit} FOR UPDATE SKIP LOCKED))
        RETURNING ${COLUMNS})
      SELECT ${COLUMNS} FROM taken ORDER BY position`);
  }

  async oldestSeconds(): Promise<number> {
    const [oldest] = await this.database.query<{ seconds: number }>(sql`
      SELECT extract(epoch FROM now() - created_at)::float8 AS seconds FROM outbox_events ORDER BY position LIMIT 1`);
    return oldest?.seconds ?? 0;
  }
}
