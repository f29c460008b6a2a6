import { Injectable } from '@nestjs/common';
import { Database } from '#libs/platform/database';
import { MailOutage } from './mail-outage.entity.js';

const SMTP = { transport: 'smtp' } as const;

@Injectable()
export class MailOutagesRepository {
  constructor(private readonly database: Database) {}

  find(): Promise<MailOutage | null> {
    return this.database.getRepository(MailOutage).findOneBy(SMTP);
  }

  /** An outage that is under way keeps its start. */
  async begin(): Promise<void> {
    const insert = this.database.getRepository(MailOutage).createQueryBuilder().insert();
    await insert
      .values({ ...SMTP, startedAt: new Date() })
      .orIgnore()
      .execute();
  }

  async end(): Promise<void> {
    await this.database.getRepository(MailOutage).delete(SMTP);
  }
}
