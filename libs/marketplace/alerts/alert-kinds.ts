export const ALERT_ACTIONS = ['recheck', 'retry', 'accept', 'mark_succeeded', 'mark_failed', 'dismiss'] as const;

export type AlertAction = (typeof ALERT_ACTIONS)[number];

const ACTIONS_BY_KIND = {
  payment_mismatch: ['accept', 'recheck', 'dismiss'],
  payment_review: ['recheck', 'accept', 'dismiss'],
  duplicate_purchase: ['retry', 'dismiss'],
  return_failed: ['retry', 'dismiss'],
  refund_unresolved: ['recheck', 'mark_succeeded', 'mark_failed'],
  refund_mismatch: ['recheck', 'mark_succeeded', 'mark_failed'],
  refund_contradiction: ['accept', 'dismiss'],
  refund_unbooked: ['recheck', 'dismiss'],
  refund_request_escalated: ['recheck'],
  dispute_contradiction: ['accept', 'dismiss'],
  dispute_partial: ['accept', 'dismiss'],
  dispute_unresolved: ['recheck', 'mark_succeeded', 'mark_failed'],
  dispute_mismatch: ['dismiss'],
  paid_twice: ['dismiss'],
  transfer_held: ['retry', 'accept'],
  payout_held: ['dismiss'],
  transfer_failed: ['retry'],
  transfer_unresolved: ['retry', 'mark_failed'],
  reversal_refused: ['mark_succeeded', 'dismiss'],
  closed_seller_account: ['accept', 'dismiss'],
} satisfies Record<string, AlertAction[]>;

export type AlertKind = keyof typeof ACTIONS_BY_KIND;

export const ALERT_KINDS = Object.keys(ACTIONS_BY_KIND) as AlertKind[];

/** An alert about money that is still in flight has no `dismiss`: an admin must decide it. */
export function actionsFor({ kind, orderId }: { kind: AlertKind; orderId: string | null }): AlertAction[] {
  // With no order it is about a debt, or about an adjustment, which is undone and not written off.
  if (kind === 'closed_seller_account' && orderId === null) return ['dismiss'];
  return ACTIONS_BY_KIND[kind];
}
