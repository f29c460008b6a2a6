import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import type { Repository } from 'typeorm';
import { Database, sql, type Sql, type Transaction } from '#libs/platform/database';
import { IdempotencyKey, type StoredResponse } from './idempotency-key.entity.js';

export type KeyId = Pick<IdempotencyKey, 'userId' | 'operation' | 'key'>;

type KeyState = Pick<IdempotencyKey, 'fingerprint' | 'resourceId' | 'response'> & { isHeld: boolean };

const hasId = ({ userId, operation, key }: KeyId): Sql =>
  sql`user_id = ${userId} AND operation = ${operation} AND key = ${key}`;

const fromNow = (milliseconds: number): Sql => sql`now() + ${milliseconds} * interval '1 millisecond'`;

/** Holds are timed by the database's clock, which every replica shares. */
@Injectable()
export class IdempotencyKeysRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(IdempotencyKey) private readonly keys: Repository<IdempotencyKey>,
  ) {}

  /** Waits for a transaction that is claiming the same key, and returns false if that one commits. */
  async claim(tx: Transaction, id: KeyId, fingerprint: string, resourceId: string, holdTime: number): Promise<boolean> {
    const inserted = await tx.execute(sql`
      INSERT INTO idempotency_keys (user_id, operation, key, fingerprint, resource_id, held_until)
      VALUES (${id.userId}, ${id.operation}, ${id.key}, ${fingerprint}, ${resourceId}, ${fromNow(holdTime)})
      ON CONFLICT DO NOTHING`);
    return inserted === 1;
  }

  async findState(id: KeyId): Promise<KeyState | undefined> {
    const [state] = await this.database.query<KeyState>(sql`
      SELECT fingerprint, resource_id, answer AS response, held_until > now() AS is_held
      FROM idempotency_keys WHERE ${hasId(id)}`);
    return state;
  }

  /** Claims a key whose hold has expired with no response. Only one caller gets true. */
  async takeOver(id: KeyId, holdTime: number): Promise<boolean> {
    const updated = await this.database.execute(sql`
      UPDATE idempotency_keys SET held_until = ${fromNow(holdTime)}
      WHERE ${hasId(id)} AND answer IS NULL AND held_until <= now()`);
    return updated === 1;
  }

  async release(id: KeyId): Promise<void> {
    await this.keys.update(id, { heldUntil: () => 'now()' });
  }

  /** Stores `response` unless the key has one already, and returns the stored one. */
  async storeResponse(id: KeyId, response: StoredResponse): Promise<StoredResponse> {
    const [stored] = await this.database.query<Pick<IdempotencyKey, 'response'>>(sql`
      UPDATE idempotency_keys SET answer = coalesce(answer, ${JSON.stringify(response)})
      WHERE ${hasId(id)} RETURNING answer AS response`);
    return stored?.response ?? response;
  }

  async deleteByUser(tx: Transaction, userId: string): Promise<void> {
    await tx.getRepository(IdempotencyKey).delete({ userId });
  }

  /** Deletes one batch of keys older than a day, and returns its size. */
  deleteExpired(): Promise<number> {
    return this.database.execute(sql`
      DELETE FROM idempotency_keys WHERE ctid = ANY(ARRAY(
        SELECT ctid FROM idempotency_keys WHERE created_at < now() - interval '24 hours' LIMIT 5000))`);
  }
}
