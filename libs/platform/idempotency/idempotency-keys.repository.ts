import { Injectable } from '@nestjs/common';
import { Database, sql, type Sql, type Transaction } from '#libs/platform/database';
import type { IdempotencyKey, StoredAnswer } from './idempotency-key.entity.js';

export type KeyName = Pick<IdempotencyKey, 'userId' | 'operation' | 'key'>;

type KeyState = Pick<IdempotencyKey, 'fingerprint' | 'resourceId' | 'answer'> & { isHeld: boolean };

const named = ({ userId, operation, key }: KeyName): Sql =>
  sql`user_id = ${userId} AND operation = ${operation} AND key = ${key}`;

const fromNow = (milliseconds: number): Sql => sql`now() + ${milliseconds} * interval '1 millisecond'`;

@Injectable()
export class IdempotencyKeysRepository {
  constructor(private readonly database: Database) {}

  /** Waits for a transaction that is taking the same key, and is false if that one commits. */
  async take(tx: Transaction, name: KeyName, fingerprint: string, resourceId: string, hold: number): Promise<boolean> {
    const added = await tx.run(sql`
      INSERT INTO idempotency_keys (user_id, operation, key, fingerprint, resource_id, held_until)
      VALUES (${name.userId}, ${name.operation}, ${name.key}, ${fingerprint}, ${resourceId}, ${fromNow(hold)})
      ON CONFLICT DO NOTHING`);
    return added === 1;
  }

  find(name: KeyName): Promise<KeyState | undefined> {
    return this.database.first(sql`
      SELECT fingerprint, resource_id, answer, held_until > now() AS is_held FROM idempotency_keys WHERE ${named(name)}`);
  }

  async takeOver(name: KeyName, hold: number): Promise<boolean> {
    const taken = await this.database.run(sql`
      UPDATE idempotency_keys SET held_until = ${fromNow(hold)}
      WHERE ${named(name)} AND answer IS NULL AND held_until <= now()`);
    return taken === 1;
  }

  async release(name: KeyName): Promise<void> {
    await this.database.run(sql`UPDATE idempotency_keys SET held_until = now() WHERE ${named(name)}`);
  }

  /** The first answer to be stored stands, and is the one given back. */
  async store(name: KeyName, answer: StoredAnswer): Promise<StoredAnswer> {
    const stored = await this.database.first<{ answer: StoredAnswer }>(sql`
      UPDATE idempotency_keys SET answer = coalesce(answer, ${JSON.stringify(answer)})
      WHERE ${named(name)} RETURNING answer`);
    return stored?.answer ?? answer;
  }

  async deleteOfUser(tx: Transaction, userId: string): Promise<void> {
    await tx.run(sql`DELETE FROM idempotency_keys WHERE user_id = ${userId}`);
  }

  /** Gives how many went, at most a batch. */
  deleteOlderThanADay(): Promise<number> {
    return this.database.run(sql`
      DELETE FROM idempotency_keys WHERE ctid = ANY(ARRAY(
        SELECT ctid FROM idempotency_keys WHERE created_at < now() - interval '24 hours' LIMIT 5000))`);
  }
}
