import { Injectable } from '@nestjs/common';
import { hashToken, Settings } from '#libs/platform/config';
import { Database, sql, type Transaction } from '#libs/platform/database';
import { RefreshToken } from './refresh-token.entity.js';

interface RefreshTokenStatus extends Pick<RefreshToken, 'sessionId' | 'generation'> {
  /** How many times the session has rotated since this token; 0 for its current token. */
  rotationsSince: number;
  isPastGrace: boolean;
}

@Injectable()
export class RefreshTokensRepository {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  async insert(tx: Transaction, token: string, sessionId: string, generation: number): Promise<void> {
    await tx.getRepository(RefreshToken).insert({ hash: hashToken(token), sessionId, generation });
  }

  /** Uses `clock_timestamp()`, because `now()` stands still while the transaction waits for the session's lock. */
  async findStatus(tx: Transaction, token: string): Promise<RefreshTokenStatus | undefined> {
    const [status] = await tx.query<RefreshTokenStatus>(sql`
      SELECT t.session_id, t.generation,
             (SELECT max(generation) FROM refresh_tokens WHERE session_id = t.session_id) - t.generation
               AS rotations_since,
             coalesce(t.used_at + ${this.settings.REFRESH_GRACE_PERIOD} * interval '1 millisecond' <= clock_timestamp(),
                      false) AS is_past_grace
      FROM refresh_tokens t WHERE t.hash = ${hashToken(token)}`);
    return status;
  }

  async markUsed(tx: Transaction, token: string): Promise<void> {
    await tx.getRepository(RefreshToken).update({ hash: hashToken(token) }, { usedAt: () => 'now()' });
  }

  /** Deletes used tokens that would have expired by now anyway. The others are deleted with their session. */
  deleteExpired(limit: number): Promise<number> {
    return this.database.execute(sql`
      DELETE FROM refresh_tokens WHERE hash = ANY(ARRAY(
        SELECT hash FROM refresh_tokens
        WHERE used_at < now() - ${this.settings.REFRESH_TOKEN_LIFETIME} * interval '1 millisecond'
        LIMIT ${limit} FOR UPDATE SKIP LOCKED))`);
  }
}
