import type { Refund } from '../../../apps/sandbox/src/hyperswitch/records.js';
import { returnedOf } from './arithmetic.js';
import { type OrderFile, sum } from './snapshot.js';

export type Compare = (what: string, actual: unknown, expected: unknown) => void;

export type About = (subject: string) => Compare;

const isListed = ({ alerts }: OrderFile, kind: string, subjectId: string) =>
  alerts.some((alert) => alert.kind === kind && alert.subject_id === subjectId);

/** The processor timed out or broke, so the provider's record does not say whether the money moved. */
export const isUndecidable = (refund: Refund) => ['TIMEOUT', '503'].includes(refund.error_code ?? '');

/** One that was won after its loss counts until an admin accepts that. */
export const lostDisputes = ({ provider, disputes, alerts }: OrderFile) =>
  provider.disputes.filter(({ dispute_id: id, dispute_status: status }) => {
    const ours = disputes.find((dispute) => dispute.hyperswitch_dispute_id === id);
    const isWaiting = alerts.some(
      (alert) => alert.kind === 'dispute_contradiction' && alert.subject_id.startsWith(ours?.id),
    );
    return isWaiting || ['dispute_lost', 'dispute_accepted'].includes(status);
  });

/** What the buyer really got back, but for the refunds that wait for an admin. */
export function goneBack(file: OrderFile) {
  const paid = file.provider.refunds.filter(
    (refund) => refund.truth.money_moved && !isListed(file, 'refund_unresolved', refund.refund_id),
  );
  return sum(paid, (refund) => refund.amount) + sum(lostDisputes(file), (dispute) => Number(dispute.amount));
}

function auditUnpaid(file: OrderFile, compare: Compare) {
  const { order, items, entries, transfers, provider } = file;
  compare('status of an order that is unpaid and past its expiry', order.status, 'cancelled');
  compare(
    'licences, entries, transfers and documents',
    items.filter((item) => item.license).length + entries.length + transfers.length + file.documents.length,
    0,
  );
  if (!isListed(file, 'payment_mismatch', order.id)) {
    compare('money kept with no sale and no alert', provider.payment?.amount_received ?? 0, 0);
  }
}

function auditRefunds(file: OrderFile, compare: Compare) {
  const { refunds, provider } = file;
  for (const ours of refunds) {
    if (isListed(file, 'refund_unresolved', ours.id)) continue;
    const theirs = provider.refunds.find(({ refund_id: id }) => id === (ours.hyperswitch_refund_id ?? ours.id));
    compare(`status of refund ${ours.id}`, ours.status, theirs?.truth.money_moved ? 'succeeded' : 'failed');
    if (theirs) compare(`amount of refund ${ours.id}`, ours.amount, theirs.amount);
  }
  let total = 0;
  for (const { refund_id: id, amount, truth } of provider.refunds.filter((refund) => refund.truth.money_moved)) {
    compare(
      `rows for refund ${id}`,
      refunds.filter((ours) => [ours.id, ours.hyperswitch_refund_id].includes(id)).length,
      1,
    );
    total += amount;
    if (truth.from_dashboard) continue;
    compare('refunded beyond what was paid', Math.max(total - provider.payment!.amount_received!, 0), 0);
  }
}

function auditRequests(file: OrderFile, compare: Compare) {
  for (const { id, status, seller_id: sellerId, item_ids: itemIds, refund_id: refundId, amount } of file.requests) {
    const remains = file.items.some((item) => itemIds.includes(item.id) && returnedOf(item) < item.unit_amount);
    const refund = file.refunds.find((each) => each.id === refundId && each.status !== 'failed');
    compare(`refund of request ${id}`, refund?.amount, status === 'approved' ? amount : undefined);
    compare(`request ${id} is before the admins`, isListed(file, 'refund_request_escalated', id), status === 'open');
    // After a reversed chargeback, a closed request waits its turn.
    const isWaiting =
      file.order.has_pending_refund ||
      file.requests.some((other) => other.seller_id === sellerId && other.status === 'open');
    if (status === 'open' || (status === 'closed' && !isWaiting))
      compare(`money remains for request ${id}`, remains, status === 'open');
  }
}

/** A dispute or a dashboard refund can move a buyer's refund on to an item that it did not name. */
function auditDownloads({ items, refunds, disputes }: OrderFile, compare: Compare) {
  if (disputes.length > 0 || refunds.some(({ origin }) => origin === 'provider')) return;
  for (const item of items.filter((each) => each.first_downloaded_at)) {
    compare(`item ${item.id} was downloaded and refunded with no approval`, item.is_refunded_by_buyer, false);
  }
}

/** `auditScarcity` checks that those which blame a rival had one. */
const UNSELLABLE = ['track_taken_down', 'sold_exclusively', 'exclusive_reserved', 'discount_used_up'];

function auditLicenses(file: OrderFile, status: string, compare: Compare) {
  for (const item of file.items) {
    const what = `licence for item ${item.id}`;
    const isReturned = item.unit_amount > 0 ? returnedOf(item) === item.unit_amount : item.is_in_a_refund;
    const isReplaced = item.return_reason === 'exclusive_resold' || (item.is_duplicate && item.is_in_another_order);
    const hasEnded = isReturned || (status === 'charged_back' && !file.order.keeps_licenses);
    if (['taken_down_after_sale', 'exclusive_resold'].includes(item.return_reason)) {
      const isListedOrBack = file.alerts.length > 0 || goneBack(file) >= file.provider.payment!.amount_received!;
      compare(`payment for withdrawn item ${item.id} is returned or listed`, isReturned || isListedOrBack, true);
    }
    if (item.license !== null) {
      compare(what, item.license, hasEnded || isReplaced ? 'revoked' : 'active');
      continue;
    }
    const hasCause = item.is_in_another_order || UNSELLABLE.includes(item.return_reason);
    compare(`missing ${what} is held through another order, or cannot be sold`, hasCause, true);
    const isAllBack = goneBack(file) === file.provider.payment?.amount_received;
    const isAccountedFor = hasEnded || isAllBack || item.unit_amount === 0 || file.alerts.length > 0;
    compare(`payment for missing ${what} is returned or listed`, isAccountedFor, true);
  }
}

function expectedStatus(file: OrderFile) {
  const { order, refunds } = file;
  if (order.charged_back_amount > 0) return 'charged_back';
  if (order.total_amount > 0 && order.refunded_amount === order.total_amount) return 'refunded';
  return refunds.some(({ status }) => status === 'pending') ? 'refund_pending' : 'completed';
}

/** Holds one order's rows against the provider's record of what really happened. */
export function auditOrder(file: OrderFile, compare: Compare) {
  const { order, items, entries, provider } = file;
  if (provider.payment)
    compare(
      'amount asked of the buyer',
      provider.payment.amount,
      sum(items, (item) => item.unit_amount),
    );
  if (order.paid_at === null) return auditUnpaid(file, compare);

  const received = provider.payment?.amount_received ?? 0;
  const booked = (account: string) =>
    sum(entries, (entry) => (entry.account === account && entry.currency === order.currency ? entry.amount : 0));
  compare('the payment went through', received > 0, order.total_amount > 0);
  compare('money at the provider by the ledger', 0 - booked('provider_clearing'), received - goneBack(file));
  // A sale that was paid short ends when all that was paid has gone back.
  const takenBack = goneBack(file) >= received ? order.total_amount : goneBack(file);
  compare('taken back by the order', order.refunded_amount + order.charged_back_amount, takenBack);
  compare('taken back by its items', sum(items, returnedOf), takenBack);
  if (lostDisputes(file).length === 0) compare('charged back', order.charged_back_amount, 0);
  else compare('a lost dispute has ended the sale', ['charged_back', 'refunded'].includes(order.status), true);
  const status = expectedStatus(file);
  compare('status', order.status, status);
  auditRefunds(file, compare);
  auditRequests(file, compare);
  auditDownloads(file, compare);
  auditLicenses(file, status, compare);
}
