import { isAlwaysMailed, KIND_OF_EVENT, type MailChoices, wantsMail } from '../notification-kinds.js';
import type { Notification } from '../notification.entity.js';

/** Of each kind that can be switched off, for each user. */
export const MAILS_PER_HOUR = 5;
export const MAILS_PER_DAY = 20;

export interface Recipient {
  emailVerified: boolean;
  suspendedAt: Date | null;
  mailChoices: MailChoices;
}

export function isMailDue({ event, details }: Pick<Notification, 'event' | 'details'>, recipient: Recipient): boolean {
  const kind = KIND_OF_EVENT[event];
  // Their own modules mail these, with the reasons that were given.
  if (kind === 'refund_request' || kind === 'takedown') return false;
  if (isAlwaysMailed(kind)) return true;
  // The credit note says so.
  if (event === 'refund.succeeded' && details.isBuyer) return false;
  // An unverified address may be a stranger's, so it gets nothing that can be caused at no cost.
  const mayBeWrittenTo = recipient.emailVerified || Boolean(details.amount);
  return mayBeWrittenTo && recipient.suspendedAt === null && wantsMail(recipient.mailChoices, kind);
}
