import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Database, raw, sql, type Transaction } from '#libs/platform/database';
import { StrayFile } from './stray-file.entity.js';

const STORE_DEADLINE = `now() + interval '6 hours'`;
const NEXT_REMOVAL_ATTEMPT = `now() + interval '10 minutes'`;

@Injectable()
export class StrayFilesRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(StrayFile) private readonly strayFiles: Repository<StrayFile>,
  ) {}

  /** Lists a file that is about to be stored. */
  async insertPending(key: string): Promise<void> {
    await this.strayFiles.insert({ key, removeAfter: () => STORE_DEADLINE, isDoomed: false });
  }

  /** Takes a stored file off the list, so that it is kept. Returns false when its removal has begun. */
  async deletePending(tx: Transaction, key: string): Promise<boolean> {
    const { affected } = await tx.getRepository(StrayFile).delete({ key, isDoomed: false });
    return affected === 1;
  }

  /** Lists files for a sweep to remove, by default the next. */
  async insertDue(tx: Transaction, keys: string[], delaySeconds: number): Promise<void> {
    await tx.execute(sql`
      INSERT INTO stray_files (key, remove_after, is_doomed)
      SELECT unnest(${keys}::text[]), now() + make_interval(secs => ${delaySeconds}), true
      ON CONFLICT DO NOTHING`);
  }

  /** Marks a file as being removed. Returns false when it is not listed, because a row refers to it. */
  async claim(key: string): Promise<boolean> {
    const { affected } = await this.strayFiles.update(
      { key },
      { isDoomed: true, removeAfter: () => NEXT_REMOVAL_ATTEMPT },
    );
    return affected === 1;
  }

  /** Marks the files that are due as being removed, and returns their keys. */
  async claimDue(limit: number): Promise<string[]> {
    const rows = await this.database.query<Pick<StrayFile, 'key'>>(sql`
      UPDATE stray_files SET is_doomed = true, remove_after = ${raw(NEXT_REMOVAL_ATTEMPT)}
      WHERE key = ANY(ARRAY(
        SELECT key FROM stray_files WHERE remove_after <= now()
        ORDER BY remove_after LIMIT ${limit} FOR UPDATE SKIP LOCKED))
      RETURNING key`);
    return rows.map(({ key }) => key);
  }

  async delete(key: string): Promise<void> {
    await this.strayFiles.delete({ key });
  }
}
