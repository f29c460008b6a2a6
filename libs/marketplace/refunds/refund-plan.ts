import type { Caller } from '#libs/accounts/access';
import { allocate, formatMoney, sumOf } from '#libs/marketplace/money';
import { type ItemAmounts, type Order, type OrderItem, remainingOf } from '#libs/marketplace/orders';
import { Problem } from '#libs/platform/http';
import type { RefundInput } from './refund.dto.js';

/** For an order with no stored deadline. */
const FALLBACK_WINDOW = 14 * 86_400_000;

export interface RefundPlan {
  amount: number;
  parts: ItemAmounts;
}

const badRequest = (code: string, detail: string): Problem => new Problem(400, code, detail);

export function planFullRefund(items: OrderItem[]): RefundPlan {
  return { amount: sumOf(items, remainingOf), parts: new Map(items.map((item) => [item.id, remainingOf(item)])) };
}

function partsOf(items: OrderItem[], amounts: number[]): ItemAmounts {
  return new Map(items.map(({ id }, index) => [id, amounts[index] ?? 0] as const).filter(([, amount]) => amount > 0));
}

/** A dashboard refund names no items, so it is spread over what our own pending refund has not `reserved`. */
export function planDashboardRefund(items: OrderItem[], reserved: ItemAmounts, amount: number): RefundPlan {
  const free = items.map((item) => Math.max(remainingOf(item) - (reserved.get(item.id) ?? 0), 0));
  return { amount, parts: partsOf(items, allocate(Math.min(amount, sumOf(free, Number)), free)) };
}

function assertRefundable(order: Order, isAdmin: boolean): void {
  if (order.hasPendingRefund || order.status === 'refund_pending') {
    throw badRequest(
      'refund_already_requested',
      'A refund of this order is already in progress. Wait for its outcome.',
    );
  }
  if (order.status !== 'completed') {
    throw badRequest(
      'order_not_refundable',
      `The order is ${order.status}, and only a completed order can be refunded.`,
    );
  }
  if (!order.hyperswitchPaymentId) throw badRequest('order_not_refundable', 'The order has no payment to refund.');
  const deadline = order.refundDeadline ?? new Date(order.createdAt.getTime() + FALLBACK_WINDOW);
  if (!isAdmin && deadline.getTime() <= Date.now()) {
    throw badRequest('refund_window_expired', `The refund window closed at ${deadline.toISOString()}. Ask an admin.`);
  }
}

function namedItems(ids: string[], items: OrderItem[], allowed: OrderItem[]): OrderItem[] {
  const unknown = ids.find((id) => !items.some((item) => item.id === id));
  if (unknown) throw Problem.invalid({ field: 'item_ids', message: `must be items of this order: ${unknown} is not` });
  const named = items.filter(({ id }) => ids.includes(id));
  if (named.some((item) => !allowed.includes(item))) throw Problem.forbidden('A seller refunds only their own items.');
  return named;
}

/** Returns what a request would refund of each item, or throws the reason why it is not allowed. */
export function planRequestedRefund(caller: Caller, order: Order, items: OrderItem[], input: RefundInput): RefundPlan {
  const isAdmin = caller.role === 'admin';
  const isBuyer = caller.id === order.buyerId;
  const allowed = isAdmin || isBuyer ? items : items.filter(({ sellerId }) => sellerId === caller.id);
  if (allowed.length === 0) throw Problem.forbidden('Only its buyer, one of its sellers or an admin refunds an order.');
  assertRefundable(order, isAdmin);
  if (input.amount !== undefined && isBuyer && !isAdmin) {
    throw Problem.forbidden('A buyer refunds whole items. Leave `amount` out, or ask the seller.');
  }
  const chosen = input.item_ids ? namedItems(input.item_ids, items, allowed) : allowed;
  if (chosen.every(({ unitAmount }) => unitAmount === 0)) {
    throw badRequest('order_not_refundable', 'These items were free, so there is no payment to refund.');
  }
  const whole = planFullRefund(chosen);
  const { amount = whole.amount } = input;
  if (amount === 0 || amount > whole.amount) {
    const detail = `What remains to refund of these items is ${formatMoney(whole.amount, order.currency)}.`;
    throw badRequest('refund_amount_exceeded', detail);
  }
  if (amount === whole.amount) return whole;
  return { amount, parts: partsOf(chosen, allocate(amount, chosen.map(remainingOf))) };
}
