import { Injectable } from '@nestjs/common';
import { Any } from 'typeorm';
import { Database, type Executor, sql, type Transaction } from '#libs/platform/database';
import { Inbox } from './inbox.entity.js';
import type { MailChoices } from './notification-kinds.js';

type Position = Pick<Inbox, 'userId' | 'position'>;

const byUser = (rows: Position[]): Map<string, number> => new Map(rows.map((row) => [row.userId, row.position]));

@Injectable()
export class InboxesRepository {
  constructor(private readonly database: Database) {}

  find(userId: string, executor: Executor = this.database): Promise<Inbox | null> {
    return executor.getRepository(Inbox).findOneBy({ userId });
  }

  lock(tx: Transaction, userId: string): Promise<Inbox | null> {
    return tx.getRepository(Inbox).findOne({ where: { userId }, lock: { mode: 'pessimistic_write' } });
  }

  async findPositions(userIds: string[]): Promise<Map<string, number>> {
    const select = { userId: true, position: true };
    return byUser(await this.database.getRepository(Inbox).find({ select, where: { userId: Any(userIds) } }));
  }

  /**
   * Locks the inboxes, and moves each on by one for each time that its user is named. Returns the positions that they
   * had before. To name several users, hold `lockWriting`.
   */
  async advance(tx: Transaction, userIds: string[]): Promise<Map<string, number>> {
    const before = await tx.query<Position>(sql`
      WITH step AS (SELECT user_id, count(*) AS size FROM unnest(${userIds}::uuid[]) AS user_id GROUP BY user_id),
      moved AS (
        INSERT INTO notification_inboxes AS inbox (user_id, position, mail_choices, unsubscribe_key)
        SELECT user_id, size, '{}', gen_random_uuid() FROM step
        ON CONFLICT (user_id) DO UPDATE SET position = inbox.position + excluded.position
        RETURNING user_id, position)
      SELECT user_id, position - size AS position FROM moved JOIN step USING (user_id)`);
    return byUser(before);
  }

  /** Changes only the kinds that are given. */
  async choose(tx: Transaction, userId: string, choices: MailChoices): Promise<void> {
    await tx.execute(sql`
      INSERT INTO notification_inboxes AS inbox (user_id, position, mail_choices, unsubscribe_key)
      VALUES (${userId}, 0, ${JSON.stringify(choices)}, gen_random_uuid())
      ON CONFLICT (user_id) DO UPDATE SET mail_choices = inbox.mail_choices || excluded.mail_choices`);
  }

  async delete(tx: Transaction, userId: string): Promise<void> {
    await tx.getRepository(Inbox).delete({ userId });
  }
}
