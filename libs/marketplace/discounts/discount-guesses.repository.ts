import { Injectable } from '@nestjs/common';
import { Database, sql, type Transaction } from '#libs/platform/database';
import type { DiscountGuesses } from './discount-guesses.entity.js';

@Injectable()
export class DiscountGuessesRepository {
  constructor(private readonly database: Database) {}

  /** Locks the subjects' rows in the given order. One whose window has ended starts a new one, until `windowEndsAt`. */
  lock(tx: Transaction, subjects: string[], windowEndsAt: Date): Promise<DiscountGuesses[]> {
    return tx.query<DiscountGuesses>(sql`
      INSERT INTO discount_guesses AS g (subject, codes, window_ends_at)
      SELECT unnest(${subjects}::text[]), '{}', ${windowEndsAt}
      ON CONFLICT (subject) DO UPDATE SET
        codes = CASE WHEN g.window_ends_at > now() THEN g.codes ELSE excluded.codes END,
        window_ends_at = CASE WHEN g.window_ends_at > now() THEN g.window_ends_at ELSE excluded.window_ends_at END
      RETURNING subject, codes, window_ends_at`);
  }

  async add(tx: Transaction, subjects: string[], code: string): Promise<void> {
    await tx.execute(sql`
      UPDATE discount_guesses SET codes = array_append(codes, ${code}::text)
      WHERE subject = ANY(${subjects}) AND ${code}::text <> ALL(codes)`);
  }

  async deleteEnded(): Promise<void> {
    await this.database.execute(sql`
      DELETE FROM discount_guesses WHERE subject IN (
        SELECT subject FROM discount_guesses WHERE window_ends_at <= now() FOR UPDATE SKIP LOCKED)`);
  }
}
