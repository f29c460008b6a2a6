import { Injectable } from '@nestjs/common';
import { Database, sql } from '#libs/platform/database';

@Injectable()
export class HealthRepository {
  constructor(private readonly database: Database) {}

  /** Rejects unless the pool has a working connection. */
  async ping(): Promise<void> {
    await this.database.execute(sql`SELECT 1`);
  }
}
