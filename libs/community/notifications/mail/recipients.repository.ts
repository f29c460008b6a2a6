import { Injectable } from '@nestjs/common';
import { sql, type Transaction } from '#libs/platform/database';
import type { NotifiedEvent } from '../notification-kinds.js';
import type { Recipient } from './mail-policy.js';

interface RecipientRow extends Recipient {
  id: string;
}

export interface MailCount {
  userId: string;
  event: NotifiedEvent;
  lastHour: number;
  lastDay: number;
}

@Injectable()
export class RecipientsRepository {
  async find(tx: Transaction, userIds: string[]): Promise<Map<string, Recipient>> {
    const rows = await tx.query<RecipientRow>(sql`
      SELECT u.id, u.email_verified, u.suspended_at, inbox.mail_choices
      FROM users u JOIN notification_inboxes inbox ON inbox.user_id = u.id WHERE u.id = ANY (${userIds})`);
    return new Map(rows.map((row) => [row.id, row]));
  }

  countMails(tx: Transaction, userIds: string[]): Promise<MailCount[]> {
    return tx.query<MailCount>(sql`
      SELECT user_id, event, count(*) FILTER (WHERE created_at > now() - interval '1 hour') AS last_hour,
        count(*) AS last_day
      FROM notifications WHERE user_id = ANY (${userIds}) AND is_mailed AND created_at > now() - interval '24 hours'
      GROUP BY user_id, event`);
  }
}
