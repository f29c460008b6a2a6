import { auditOrder, type Compare, goneBack, isUndecidable, sellerShare } from './audit-order.js';
import type { Intent } from './market.js';
import { indexBy, type OrderFile, type Snapshot, sum } from './snapshot.js';

/** What the run itself knows, apart from the two sets of books. */
export interface History {
  intents: Intent[];
  /** The ids that each call to reverse a transfer was about, where Stripe refused it. */
  refusedReversals: Set<string>;
}

type Seller = Snapshot['sellers'][number];

function auditTransfer(file: OrderFile, seller: Seller, history: History, compare: Compare) {
  const share = sum(file.items, (item) => (item.seller_id === seller.id && file.order.paid_at ? sellerShare(item) : 0));
  const sent = file.provider.transfers.filter(({ destination }) => destination === seller.accountId);
  const ours = file.transfers.filter((transfer) => transfer.seller_id === seller.id);
  const allowed = 1 + sum(file.disputes, (dispute) => dispute.reversals);
  compare('transfers beyond the sale and its reversed chargebacks', Math.max(sent.length - allowed, 0), 0);
  compare(
    'amount sent',
    sum(ours, (transfer) => transfer.sent_amount),
    sum(sent, (transfer) => transfer.amount),
  );
  compare(
    'amount reversed',
    sum(ours, (transfer) => transfer.recovered_amount),
    sum(sent, (transfer) => transfer.amount_reversed),
  );
  if (!sent.some(({ id }) => history.refusedReversals.has(id))) {
    const kept = sum(sent, (transfer) => transfer.amount - transfer.amount_reversed);
    compare('left with the seller beyond their share', Math.max(kept - share, 0), 0);
  }
  // A transfer that was due before the request may have been under way by then, and a chargeback closes it for a while.
  const holding = file.requests.find((request) => request.seller_id === seller.id && request.status === 'open');
  if (holding && allowed === 1 && ours.every((transfer) => transfer.due_at > holding.created_at))
    compare('sent under an open refund request', sent.length, 0);
  for (const { status, operation } of file.alerts.length === 0 ? ours : []) {
    compare('transfer is finished', ['sent', 'reversed'].includes(status) && operation === null, true);
  }
  return share;
}

function auditBalance(snapshot: Snapshot, seller: Seller, currency: string, earned: number, compare: Compare) {
  const none = { balance: 0, debt: 0, paid_out: 0 };
  const { balance, debt, paid_out: paidOut } = seller.balances.find((each) => each.currency === currency) ?? none;
  const sent = snapshot.books.transfers.filter(
    (transfer) => transfer.destination === seller.accountId && transfer.currency === currency.toLowerCase(),
  );
  compare(
    'paid out',
    paidOut,
    sum(sent, (transfer) => transfer.amount - transfer.amount_reversed),
  );
  // A debt that such a transfer had cleared stands again only when the transfer is decided.
  const isUndecided = snapshot.alerts.some(({ kind }) => kind === 'transfer_unresolved');
  if (!isUndecided) compare('balance and payouts less debt', balance + paidOut - debt, earned);
  compare('balance and debt are not below zero', balance >= 0 && debt >= 0, true);
  if (snapshot.alerts.length === 0) compare('balance left unpaid', balance, 0);
}

function isExplained(alert: any, file: OrderFile, history: History) {
  const { order, refunds, provider } = file;
  // No transfer of the order is tried again until an admin has decided these.
  const isHeld =
    file.requests.some(({ status }) => status === 'open') ||
    file.alerts.some(({ kind }) => kind === 'refund_unresolved');
  switch (alert.kind) {
    case 'payment_mismatch':
      return provider.payment?.amount_received === order.total_amount - 1;
    case 'refund_unresolved':
      return provider.refunds.some((refund) => refund.refund_id === alert.subject_id && isUndecidable(refund));
    case 'duplicate_purchase':
    case 'return_failed':
      return refunds.some(({ origin, status }) => ['duplicate', 'automatic'].includes(origin) && status === 'failed');
    case 'paid_twice':
      return goneBack(file) > provider.payment!.amount_received!;
    case 'dispute_partial':
      return order.charged_back_amount > 0 && goneBack(file) < provider.payment!.amount_received!;
    case 'dispute_contradiction': {
      const ours = file.disputes.find(({ id }) => alert.subject_id.startsWith(id));
      return provider.disputes.some(
        (each) => each.dispute_id === ours.hyperswitch_dispute_id && each.dispute_status === 'dispute_won',
      );
    }
    case 'refund_request_escalated':
      return file.requests.some(({ id, status }) => id === alert.subject_id && status === 'open');
    case 'transfer_failed':
      // It is not tried again until the other matter is decided.
      return isHeld || file.alerts.some(({ kind }) => kind === 'transfer_unresolved');
    case 'transfer_unresolved': {
      const ours = file.transfers.find(({ id }) => id === alert.subject_id);
      const isMade = provider.transfers.some(({ metadata }) => Object.values(metadata).includes(ours.id));
      return !isMade && (isHeld || ours.returned_amount + ours.offset_amount >= ours.amount);
    }
    case 'reversal_refused':
      return provider.transfers.some(({ id }) => history.refusedReversals.has(id));
    default:
      return false;
  }
}

function auditIntents({ files, books }: Snapshot, { intents }: History, about: (subject: string) => Compare) {
  const refunds = files.flatMap((file) => file.refunds);
  const madeBy = {
    order: indexBy<unknown>(books.payments, (payment: any) => payment.return_url),
    refund: indexBy<unknown>(refunds, (refund: any) => refund.reason),
  };
  const stored = new Set([...files.map(({ order }) => order.id), ...refunds.map(({ id }) => id)]);
  for (const { kind, label, allowed, answeredIds } of intents) {
    const made = Math.max(madeBy[kind](label).length, answeredIds.size);
    about(`request ${label}`)(`${kind}s too many`, Math.max(made - allowed, 0), 0);
    about(`request ${label}`)('answered but not stored', [...answeredIds].filter((id) => !stored.has(id)).length, 0);
  }
}

/** Every way in which Veza's books differ from the truth. It shares no code with the product's own verification. */
export function audit(snapshot: Snapshot, history: History) {
  const { files, sellers, alerts, books } = snapshot;
  const problems: string[] = [];
  const about =
    (subject: string): Compare =>
    (what, actual, expected) => {
      if (actual !== expected) problems.push(`${subject}: ${what}: ${actual}, expected ${expected}`);
    };

  auditIntents(snapshot, history, about);
  for (const file of files) {
    const compare = about(`order ${file.order.id}`);
    auditOrder(file, compare);
    for (const alert of file.alerts) {
      compare(`the chaos explains ${alert.kind} ("${alert.summary}")`, isExplained(alert, file, history), true);
    }
  }
  const byCurrency = indexBy(files, ({ order }) => order.currency);
  for (const seller of sellers) {
    for (const currency of new Set<string>(files.map(({ order }) => order.currency))) {
      const earned = sum(byCurrency(currency), (file) =>
        auditTransfer(file, seller, history, about(`order ${file.order.id}, seller ${seller.id}`)),
      );
      auditBalance(snapshot, seller, currency, earned, about(`seller ${seller.id} in ${currency}`));
    }
  }
  const all = about('all');
  all(
    'payments that belong to an order',
    files.filter(({ provider }) => provider.payment).length,
    books.payments.length,
  );
  all(
    'transfers that belong to an order',
    sum(files, ({ provider }) => provider.transfers.length),
    books.transfers.length,
  );
  all(
    'alerts that belong to an order',
    sum(files, (file) => file.alerts.length),
    alerts.length,
  );
  return problems;
}
