import { Injectable } from '@nestjs/common';
import { columnsOf, type Executor, sql, type Transaction } from '#libs/platform/database';
import type { DomainEvent } from './domain-event.js';
import { OutboxEvent } from './outbox-event.entity.js';

const COLUMNS = columnsOf(OutboxEvent);

@Injectable()
export class OutboxRepository {
  async add(tx: Transaction, events: DomainEvent[], requestId: string | undefined): Promise<void> {
    await tx.write(sql`
      INSERT INTO outbox_events (id, type, data, audience, views, request_id)
      SELECT gen_random_uuid(), type, data, audience, views, ${requestId}
      FROM json_to_recordset(${JSON.stringify(events)}) AS event (type text, data json, audience uuid[], views json)`);
  }

  /** Removes the oldest events; they come back if the transaction does not commit. */
  takeOldest(tx: Transaction, limit: number): Promise<OutboxEvent[]> {
    return tx.rows(sql`
      WITH taken AS (
        DELETE FROM outbox_events
        WHERE position = ANY (ARRAY(
          SELECT position FROM outbox_events ORDER BY position LIMIT ${limit} FOR UPDATE SKIP LOCKED))
        RETURNING ${COLUMNS})
      SELECT ${COLUMNS} FROM taken ORDER BY position`);
  }

  async oldestSeconds(executor: Executor): Promise<number> {
    const oldest = await executor.first<{ seconds: number }>(sql`
      SELECT extract(epoch FROM now() - created_at)::float8 AS seconds FROM outbox_events ORDER BY position LIMIT 1`);
    return oldest?.seconds ?? 0;
  }
}
