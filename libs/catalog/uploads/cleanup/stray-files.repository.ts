import { Injectable } from '@nestjs/common';
import { Database, sql, type Transaction } from '#libs/platform/database';

const DOOM = sql`is_doomed = true, remove_after = now() + interval '10 minutes'`;

@Injectable()
export class StrayFilesRepository {
  constructor(private readonly database: Database) {}

  async expect(key: string): Promise<void> {
    await this.database.run(sql`
      INSERT INTO stray_files (key, remove_after, is_doomed) VALUES (${key}, now() + interval '6 hours', false)`);
  }

  /** False when its removal has begun. */
  async adopt(tx: Transaction, key: string): Promise<boolean> {
    return (await tx.run(sql`DELETE FROM stray_files WHERE key = ${key} AND NOT is_doomed`)) === 1;
  }

  async abandon(tx: Transaction, keys: string[]): Promise<void> {
    await tx.run(sql`
      INSERT INTO stray_files (key, remove_after, is_doomed) SELECT unnest(${keys}::text[]), now(), true
      ON CONFLICT DO NOTHING`);
  }

  /** False when a row has come to refer to it. */
  async doom(key: string): Promise<boolean> {
    return (await this.database.run(sql`UPDATE stray_files SET ${DOOM} WHERE key = ${key}`)) === 1;
  }

  async doomDue(limit: number): Promise<string[]> {
    const rows = await this.database.rows<{ key: string }>(sql`
      UPDATE stray_files SET ${DOOM}
      WHERE key = ANY(ARRAY(
        SELECT key FROM stray_files WHERE remove_after <= now()
        ORDER BY remove_after LIMIT ${limit} FOR UPDATE SKIP LOCKED))
      RETURNING key`);
    return rows.map(({ key }) => key);
  }

  async forget(key: string): Promise<void> {
    await this.database.run(sql`DELETE FROM stray_files WHERE key = ${key}`);
  }
}
