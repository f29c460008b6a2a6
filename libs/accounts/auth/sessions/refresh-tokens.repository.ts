import { Injectable } from '@nestjs/common';
import { hashToken, Settings } from '#libs/platform/config';
import { Database, sql, type Transaction } from '#libs/platform/database';

interface Standing {
  sessionId: string;
  generation: number;
  /** How many times the session has rotated since; 0 for its current token. */
  behind: number;
  isPastGrace: boolean;
}

@Injectable()
export class RefreshTokensRepository {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  async add(tx: Transaction, token: string, sessionId: string, generation: number): Promise<void> {
    await tx.run(sql`
      INSERT INTO refresh_tokens (hash, session_id, generation) VALUES (${hashToken(token)}, ${sessionId}, ${generation})`);
  }

  standingOf(tx: Transaction, token: string): Promise<Standing | undefined> {
    return tx.first(sql`
      SELECT t.session_id, t.generation,
             (SELECT max(generation) FROM refresh_tokens WHERE session_id = t.session_id) - t.generation AS behind,
             coalesce(t.used_at + ${this.settings.REFRESH_GRACE_PERIOD} * interval '1 millisecond' <= clock_timestamp(),
                      false) AS is_past_grace
      FROM refresh_tokens t WHERE t.hash = ${hashToken(token)}`);
  }

  async markUsed(tx: Transaction, token: string): Promise<void> {
    await tx.run(sql`UPDATE refresh_tokens SET used_at = now() WHERE hash = ${hashToken(token)}`);
  }

  /** Used tokens that would have expired by now in any case. The others go with their session. */
  deleteExpired(batch: number): Promise<number> {
    return this.database.run(sql`
      DELETE FROM refresh_tokens WHERE hash = ANY(ARRAY(
        SELECT hash FROM refresh_tokens
        WHERE used_at < now() - ${this.settings.REFRESH_TOKEN_LIFETIME} * interval '1 millisecond'
        LIMIT ${batch} FOR UPDATE SKIP LOCKED))`);
  }
}
