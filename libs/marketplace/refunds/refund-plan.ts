import type { Caller } from '#libs/accounts/access';
import { allocate, formatMoney, sumOf } from '#libs/marketplace/money';
import { type ItemAmounts, type Order, type OrderItem, refundableOf, remainingOf } from '#libs/marketplace/orders';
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

/** After a short payment the provider refuses more than was paid. `SaleReversalService` books the difference. */
export function limitToPaid(plan: RefundPlan, order: Order, items: OrderItem[]): RefundPlan {
  const amount = Math.min(plan.amount, refundableOf(items, order.shortfallAmount));
  if (amount === plan.amount) return plan;
  const amounts = allocate(amount, [...plan.parts.values()]);
  return { amount, parts: new Map([...plan.parts.keys()].map((id, index) => [id, amounts[index] ?? 0])) };
}

/**
 * A dashboard refund names no items, so it is spread over what our own pending refund has not `reserved`. One of all
 * that remains takes the free items too.
 */
export function planDashboardRefund(items: OrderItem[], reserved: ItemAmounts, amount: number): RefundPlan {
  if (reserved.size === 0 && amount >= sumOf(items, remainingOf)) return { ...planFullRefund(items), amount };
  const free = items.map((item) => Math.max(remainingOf(item) - (reserved.get(item.id) ?? 0), 0));
  return { amount, parts: partsOf(items, allocate(Math.min(amount, sumOf(free, Number)), free)) };
}

export function deadlineOf(order: Order): Date {
  return order.refundDeadline ?? new Date(order.createdAt.getTime() + FALLBACK_WINDOW);
}

function assertRefundable(order: Order): void {
  if (order.hasPendingRefund || order.status === 'refund_pending') {
    throw badRequest(
      'refund_already_requested',
      'A refund of this order is already in progress. Wait for its outcome.',
    );
  }
  const isPartlyChargedBack =
    order.status === 'charged_back' && order.refundedAmount + order.chargedBackAmount < order.totalAmount;
  if (isPartlyChargedBack && order.openDisputes > 0)
    throw badRequest('order_not_refundable', 'The order has an open dispute.');
  if (order.status !== 'completed' && !isPartlyChargedBack) {
    throw badRequest(
      'order_not_refundable',
      `The order is ${order.status}, and only a completed order can be refunded.`,
    );
  }
  if (!order.hyperswitchPaymentId) throw badRequest('order_not_refundable', 'The order has no payment to refund.');
}

/** Past the deadline, only the items that were `askedInTime` can be asked for again. */
function itemsInTime(order: Order, allowed: OrderItem[], input: RefundInput, askedInTime: string[]): OrderItem[] {
  const deadline = deadlineOf(order);
  if (deadline.getTime() > Date.now()) return allowed;
  const inTime = allowed.filter(({ id }) => askedInTime.includes(id));
  if (inTime.length > 0 && (input.item_ids ?? []).every((id) => askedInTime.includes(id))) return inTime;
  throw badRequest('refund_window_expired', `The refund window closed at ${deadline.toISOString()}. Ask an admin.`);
}

function namedItems(ids: string[], items: OrderItem[], allowed: OrderItem[]): OrderItem[] {
  const unknown = ids.find((id) => !items.some((item) => item.id === id));
  if (unknown) throw Problem.invalid({ field: 'item_ids', message: `must be items of this order: ${unknown} is not` });
  const named = items.filter(({ id }) => ids.includes(id));
  if (named.some((item) => !allowed.includes(item))) throw Problem.forbidden('A seller refunds only their own items.');
  return named;
}

/** Returns what a request would refund of each item, or throws the reason why it is not allowed. */
export function planRequestedRefund(
  caller: Caller,
  order: Order,
  items: OrderItem[],
  input: RefundInput,
  askedInTime: string[] = [],
): RefundPlan {
  const isAdmin = caller.role === 'admin';
  const isBuyer = caller.id === order.buyerId;
  const allowed = isAdmin || isBuyer ? items : items.filter(({ sellerId }) => sellerId === caller.id);
  if (allowed.length === 0) throw Problem.forbidden('Only its buyer, one of its sellers or an admin refunds an order.');
  assertRefundable(order);
  const refundable = isAdmin ? allowed : itemsInTime(order, allowed, input, askedInTime);
  if (input.amount !== undefined && isBuyer && !isAdmin) {
    throw Problem.forbidden('A buyer refunds whole items. Leave `amount` out, or ask the seller.');
  }
  const chosen = input.item_ids ? namedItems(input.item_ids, items, allowed) : refundable;
  if (chosen.every(({ unitAmount }) => unitAmount === 0)) {
    throw badRequest('order_not_refundable', 'These items were free, so there is no payment to refund.');
  }
  const whole = limitToPaid(planFullRefund(chosen), order, items);
  const { amount = whole.amount } = input;
  if (amount === 0 || amount > whole.amount) {
    const detail = `What remains to refund of these items is ${formatMoney(whole.amount, order.currency)}.`;
    throw badRequest('refund_amount_exceeded', detail);
  }
  if (amount === refundableOf(items, order.shortfallAmount)) {
    // The last of the order takes with it the free items that the caller may refund.
    for (const { id, unitAmount } of refundable) if (unitAmount === 0) whole.parts.set(id, 0);
  }
  if (amount === whole.amount) return whole;
  return { amount, parts: partsOf(chosen, allocate(amount, chosen.map(remainingOf))) };
}
