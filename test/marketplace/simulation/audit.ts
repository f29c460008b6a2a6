import { heldOf, returnedOf } from './arithmetic.js';
import { auditAdjustment, earnedBy } from './audit-adjustment.js';
import { auditDivision } from './audit-division.js';
import { auditDocuments, auditNumbers } from './audit-documents.js';
import { type About, auditOrder, type Compare, goneBack, isUndecidable } from './audit-order.js';
import { auditPrices } from './audit-prices.js';
import { auditReports } from './audit-reports.js';
import { auditScarcity } from './audit-scarcity.js';
import type { Population } from './population.js';
import type { Intent } from './requests.js';
import { indexBy, type OrderFile, type Snapshot, sum } from './snapshot.js';

/** What the run itself knows, apart from the two sets of books. */
export interface History {
  people: Population;
  intents: Intent[];
  /** The ids that each call to reverse a transfer was about, where Stripe refused it. */
  refusedReversals: Set<string>;
}

type Seller = Snapshot['sellers'][number];

const shareOf = ({ order, items }: OrderFile, { id }: Seller) =>
  order.paid_at ? sum(items, (item) => heldOf(item, returnedOf(item)).payees[id] ?? 0) : 0;

/** An open refund request stops the money of its seller, and of all whom its items pay. */
const holdingRequest = ({ requests, items }: OrderFile, { id }: Seller) =>
  requests.find(
    ({ status, seller_id: sellerId, item_ids: itemIds }) =>
      status === 'open' &&
      (sellerId === id || items.some((item) => itemIds.includes(item.id) && item.payee_ids?.includes(id))),
  );

function auditTransfer(file: OrderFile, seller: Seller, share: number, history: History, compare: Compare) {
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
  const kept = sum(sent, (transfer) => transfer.amount - transfer.amount_reversed);
  if (!sent.some(({ id }) => history.refusedReversals.has(id))) {
    compare('left with the seller beyond their share', Math.max(kept - share, 0), 0);
  }
  if (file.alerts.length === 0) {
    const setAgainstDebt = sum(ours, (transfer) => transfer.offset_amount - transfer.debt_amount);
    compare('held at Stripe or set against debt', kept + setAgainstDebt, share);
  }
  // A transfer that was due before the request may have been under way by then, and a chargeback closes it for a while.
  const holding = holdingRequest(file, seller);
  if (holding && allowed === 1 && ours.every((transfer) => transfer.due_at > holding.created_at))
    compare('sent under an open refund request', sent.length, 0);
  for (const { status, operation } of file.alerts.length === 0 ? ours : []) {
    compare('transfer is finished', ['sent', 'reversed'].includes(status) && operation === null, true);
  }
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

function auditIntents(snapshot: Snapshot, { intents }: History, about: About) {
  const orders = snapshot.files.map(({ order }) => order);
  const refunds = snapshot.files.flatMap((file) => file.refunds);
  const adjustments = snapshot.adjustments.map(({ order }) => order);
  const madeBy = {
    order: indexBy(orders, (order) => order.label),
    refund: indexBy(refunds, (refund) => refund.reason),
    adjustment: indexBy(adjustments, (adjustment) => adjustment.reason),
  };
  const paymentsOf = indexBy(snapshot.books.payments, (payment) => payment.return_url);
  const stored = new Set([...orders, ...refunds, ...adjustments].map(({ id }) => id));
  for (const { kind, label, allowed, answeredIds } of intents) {
    const made = Math.max(madeBy[kind](label).length, paymentsOf(label).length, answeredIds.size);
    about(`request ${label}`)(`${kind}s too many`, Math.max(made - allowed, 0), 0);
    about(`request ${label}`)('answered but not stored', [...answeredIds].filter((id) => !stored.has(id)).length, 0);
  }
}

/** Every way in which Veza's books differ from the truth. It shares no code with the product's own verification. */
export function audit(snapshot: Snapshot, history: History) {
  const { files, adjustments, sellers, alerts, books } = snapshot;
  const everyFile = [...files, ...adjustments];
  const intents = new Map(history.intents.map((intent) => [intent.label, intent]));
  const problems: string[] = [];
  const about =
    (subject: string): Compare =>
    (what, actual, expected) => {
      if (actual !== expected) problems.push(`${subject}: ${what}: ${actual}, expected ${expected}`);
    };

  auditIntents(snapshot, history, about);
  for (const file of files) {
    const compare = about(`order ${file.order.id}`);
    auditPrices(file, intents.get(file.order.label)!, history.people, compare);
    auditOrder(file, compare);
    if (file.order.paid_at === null) continue;
    auditDivision(file, compare);
    auditDocuments(file, compare);
  }
  for (const file of adjustments) {
    auditAdjustment(file, intents.get(file.order.reason)!, about(`adjustment ${file.order.id}`));
  }
  for (const file of everyFile) {
    for (const alert of file.alerts) {
      const what = `the chaos explains ${alert.kind} ("${alert.summary}")`;
      about(file.order.id)(what, isExplained(alert, file, history), true);
    }
  }
  for (const seller of sellers) {
    const own = adjustments.filter(({ order }) => order.seller_id === seller.id);
    const aboutShare = ({ order }: OrderFile) => about(`${order.id}, seller ${seller.id}`);
    for (const file of files) auditTransfer(file, seller, shareOf(file, seller), history, aboutShare(file));
    for (const file of own) {
      const given = file.order.is_reversed ? 0 : Math.max(earnedBy(file.order), 0);
      // The counter-booking of goodwill has no transfer, and that of a charge has one of its own.
      auditTransfer(file, seller, given, history, aboutShare(file));
    }
    for (const currency of new Set<string>(everyFile.map(({ order }) => order.currency))) {
      const isIn = ({ order }: OrderFile) => order.currency === currency;
      const earned =
        sum(files.filter(isIn), (file) => shareOf(file, seller)) +
        sum(own.filter(isIn), ({ order }) => earnedBy(order));
      auditBalance(snapshot, seller, currency, earned, about(`seller ${seller.id} in ${currency}`));
    }
  }
  auditScarcity(snapshot, history.people, about);
  auditNumbers(snapshot, about('documents'));
  auditReports(snapshot, about);
  const all = about('all');
  all('deadlocks that PostgreSQL counted', snapshot.deadlocks, 0);
  all(
    'payments that belong to an order',
    files.filter(({ provider }) => provider.payment).length,
    books.payments.length,
  );
  all(
    'transfers that belong to an order or an adjustment',
    sum(everyFile, ({ provider }) => provider.transfers.length),
    books.transfers.length,
  );
  all(
    'alerts that belong to an order or an adjustment',
    sum(everyFile, (file) => file.alerts.length),
    alerts.length,
  );
  return problems;
}
