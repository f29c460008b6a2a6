import type { Compare } from './audit-order.js';
import type { Intent } from './requests.js';
import { type OrderFile, sum } from './snapshot.js';

/** What the other party gains, and so the platform loses: the seller, or else the processor. */
export const earnedBy = ({ type, amount }: any): number =>
  ['goodwill', 'processor_fee'].includes(type) ? amount : -amount;

export function auditAdjustment({ order: adjustment, entries }: OrderFile, { body }: Intent, compare: Compare) {
  if (!adjustment.reverses_id) {
    for (const field of ['type', 'amount', 'currency', 'seller_id'])
      compare(field, adjustment[field], body[field] ?? null);
  }
  const booked = (counts: (entry: any) => boolean) =>
    sum(entries, (entry) => (entry.currency === adjustment.currency && counts(entry) ? entry.amount : 0));
  const isOtherParty = ({ seller_id: id, account }: any) =>
    adjustment.seller_id ? id === adjustment.seller_id : account === 'provider_clearing';
  compare(
    'booked to the platform',
    booked(({ account }) => account === 'platform_adjustments'),
    -earnedBy(adjustment),
  );
  compare('booked to the other party', booked(isOtherParty), earnedBy(adjustment));
}
