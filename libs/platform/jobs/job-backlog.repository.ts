import { Injectable } from '@nestjs/common';
import { Database, sql } from '#libs/platform/database';

/** Reads pg-boss's job table, because pg-boss refreshes its own statistics only while a worker runs. */
@Injectable()
export class JobBacklogRepository {
  constructor(private readonly database: Database) {}

  /** Returns zero when no job of these queues is due. */
  async oldestWaitingSeconds(queues: string[]): Promise<number> {
    const [oldest] = await this.database.query<{ seconds: number | null }>(sql`
      SELECT extract(epoch FROM now() - min(start_after))::float8 AS seconds
      FROM pgboss.job
      WHERE name = ANY(${queues}) AND state < 'active' AND start_after <= now()`);
    return oldest?.seconds ?? 0;
  }
}
