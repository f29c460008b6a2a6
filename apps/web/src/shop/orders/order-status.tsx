import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';

export type Order = Schemas['OrderView'];

const STATUSES: Record<Order['status'], [label: string, color: string]> = {
  pending: ['Awaiting payment', 'yellow'],
  failed: ['Payment failed', 'red'],
  completed: ['Complete', 'pine'],
  cancelled: ['Cancelled', 'gray'],
  refund_pending: ['Refund under way', 'yellow'],
  refunded: ['Refunded', 'gray'],
  disputed: ['Disputed', 'red'],
  charged_back: ['Charged back', 'gray'],
};

/** A failed payment can be tried again. */
export const isUnpaid = ({ status }: Order): boolean => status === 'pending' || status === 'failed';

export function paymentPageOf({ payment }: Schemas['CheckoutView']): string | undefined {
  return payment?.checkout_url && /^https?:/i.test(payment.checkout_url) ? payment.checkout_url : undefined;
}

export function OrderBadge({ order }: { order: Order }): ReactNode {
  const [label, color] = STATUSES[order.status];
  return (
    <Badge color={color} flex="none">
      {order.status === 'completed' && order.refunded_amount > 0 ? 'Partly refunded' : label}
    </Badge>
  );
}
