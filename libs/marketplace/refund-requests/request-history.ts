import { Problem } from '#libs/platform/http';
import type { RefundRequest } from './refund-request.entity.js';

export type EarlierRequest = Pick<
  RefundRequest,
  'itemIds' | 'status' | 'sellerId' | 'decidedBy' | 'createdAt' | 'escalatedAt' | 'resolvedAt'
>;

export interface RequestHistory {
  /** The seller has declined one of the items, so the admins decide. */
  isAppeal: boolean;
  /** In milliseconds, how long the refund window has stood still for every one of the items. */
  pausedFor: number;
}

/**
 * Reads the earlier requests to a seller, and throws if the items cannot be asked for again. An item is declined at
 * most twice, by its seller and then by an admin, so no buyer can hold a payout for ever.
 */
export function checkHistory(itemIds: string[], earlier: EarlierRequest[]): RequestHistory {
  if (earlier.some(({ status }) => status === 'open')) {
    throw new Problem(
      409,
      'refund_request_open',
      'This seller has an open request for the order. Wait for its answer.',
    );
  }
  const declinesByItem = itemIds.map((id) =>
    earlier.filter((request) => request.status === 'declined' && request.itemIds.includes(id)),
  );
  const declines = declinesByItem.flat();
  // Only an admin declines an escalated request, and that admin may be the seller.
  if (declines.some(({ decidedBy, sellerId, escalatedAt }) => decidedBy !== sellerId || escalatedAt !== null)) {
    throw new Problem(
      409,
      'refund_request_declined',
      'An admin has declined to refund one of these items, which is final.',
    );
  }
  const waitFor = (requests: EarlierRequest[]): number =>
    requests.reduce((sum, { createdAt, resolvedAt }) => sum + Number(resolvedAt ?? createdAt) - Number(createdAt), 0);
  return { isAppeal: declines.length > 0, pausedFor: Math.min(...declinesByItem.map(waitFor)) };
}
