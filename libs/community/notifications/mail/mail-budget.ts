import { isAlwaysMailed, KIND_OF_EVENT, type NotifiedEvent } from '../notification-kinds.js';
import { MAILS_PER_DAY, MAILS_PER_HOUR } from './mail-policy.js';
import type { MailCount } from './recipients.repository.js';

/** How much more mail users may get now. It is kept by kind, so that a flood of comments cannot crowd out a sale. */
export class MailBudget {
  private readonly used = new Map<string, { lastHour: number; lastDay: number }>();

  constructor(counts: MailCount[]) {
    for (const count of counts) this.add(count);
  }

  /** Counts one more mail. Returns how many may follow it, which is negative when it may not go itself. */
  take(userId: string, event: NotifiedEvent): number {
    return isAlwaysMailed(KIND_OF_EVENT[event]) ? Infinity : this.add({ userId, event, lastHour: 1, lastDay: 1 });
  }

  private add({ userId, event, lastHour, lastDay }: MailCount): number {
    const key = `${userId} ${KIND_OF_EVENT[event]}`;
    const before = this.used.get(key) ?? { lastHour: 0, lastDay: 0 };
    const after = { lastHour: before.lastHour + lastHour, lastDay: before.lastDay + lastDay };
    this.used.set(key, after);
    return Math.min(MAILS_PER_HOUR - after.lastHour, MAILS_PER_DAY - after.lastDay);
  }
}
