import type { Dispute, Payment, Refund } from '../../../apps/sandbox/src/hyperswitch/records.js';
import type { Transfer } from '../../../apps/sandbox/src/stripe/transfers.js';
import { expectStatus } from '../../harness/client.js';
import type { Cluster } from './cluster.js';
import type { Population } from './population.js';

/** Both sides' records of one order. Veza's are its rows, read with none of its code. */
export interface OrderFile {
  order: any;
  items: any[];
  refunds: any[];
  requests: any[];
  disputes: any[];
  transfers: any[];
  /** In the order of their booking. */
  entries: any[];
  documents: any[];
  /** The open ones, as the admins' list shows them. */
  alerts: any[];
  provider: { payment?: Payment; refunds: Refund[]; disputes: Dispute[]; transfers: Transfer[] };
}

export type Snapshot = Awaited<ReturnType<typeof takeSnapshot>>;

export const sum = <Row>(rows: Row[], amountOf: (row: Row) => number) =>
  rows.reduce((total, row) => total + amountOf(row), 0);

export function indexBy<Row>(rows: Row[], keyOf: (row: Row) => unknown) {
  const groups = new Map<unknown, Row[]>();
  for (const row of rows) groups.set(keyOf(row), [...(groups.get(keyOf(row)) ?? []), row]);
  return (key: unknown) => groups.get(key) ?? [];
}

const ITEMS = `
  SELECT i.*, l.status AS license, l.first_downloaded_at,
         EXISTS (SELECT FROM refund_items p JOIN refunds r ON r.id = p.refund_id
                 WHERE p.order_item_id = i.id AND p.amount > 0 AND r.status = 'succeeded' AND r.requested_by = o.buyer_id)
           AS is_refunded_by_buyer,
         EXISTS (SELECT FROM refund_items p JOIN refunds r ON r.id = p.refund_id
                 WHERE p.order_item_id = i.id AND r.status = 'succeeded') AS is_in_a_refund,
         EXISTS (SELECT FROM licenses WHERE buyer_id = o.buyer_id AND product_id = i.product_id AND order_id <> o.id)
           AS is_in_another_order,
         (SELECT array_agg(track_id ORDER BY position) FROM order_item_tracks WHERE order_item_id = i.id) AS album_track_ids
  FROM order_items i JOIN orders o ON o.id = i.order_id LEFT JOIN licenses l ON l.order_item_id = i.id`;

const ORDERS = 'SELECT o.*, b.name AS label FROM orders o LEFT JOIN order_billings b ON b.order_id = o.id';

/** Money for a seller goes out under the id of its adjustment, and the counter-booking of goodwill takes that back. */
const ADJUSTMENTS = `
  SELECT a.*, EXISTS (SELECT FROM adjustments WHERE reverses_id = a.id) AS is_reversed FROM adjustments a`;

async function openAlerts({ admin }: Population) {
  const alerts: any[] = [];
  for (let cursor: string | null = ''; cursor !== null;) {
    const page = await expectStatus(200, admin.api.get(`/admin/alerts?status=open&limit=100${cursor}`));
    alerts.push(...page.alerts);
    cursor = page.next_cursor && `&cursor=${page.next_cursor}`;
  }
  return alerts;
}

export async function takeSnapshot({ veza, sandbox }: Cluster, people: Population) {
  const { query } = veza.database;
  const byOrder = async (text: string) => indexBy(await query(text), (row) => row.order_id ?? row.id);
  const books = await sandbox.books();
  const alerts = await openAlerts(people);
  const entries = await query('SELECT * FROM ledger_entries ORDER BY position');
  const ours = {
    items: await byOrder(ITEMS),
    refunds: await byOrder('SELECT * FROM refunds'),
    requests: await byOrder('SELECT * FROM refund_requests'),
    disputes: await byOrder('SELECT * FROM disputes'),
    transfers: await byOrder('SELECT * FROM seller_transfers'),
    entries: indexBy(entries, (entry) => entry.order_id ?? entry.reference.split(':')[1]),
    documents: await byOrder('SELECT order_id, type, number, refund_id, subject, facts FROM documents'),
    alerts: indexBy(alerts, (alert) => alert.order_id ?? alert.subject_id.split(':')[0]),
  };
  const theirs = {
    payments: indexBy(books.payments, (payment) => payment.payment_id),
    refunds: indexBy(books.refunds, (refund) => refund.payment_id),
    disputes: indexBy(books.disputes, (dispute) => dispute.payment_id),
    transfers: indexBy(books.transfers, (transfer) => transfer.transfer_group),
  };
  const fileOf = (order: any): OrderFile => ({
    order,
    items: ours.items(order.id),
    refunds: ours.refunds(order.id),
    requests: ours.requests(order.id),
    disputes: ours.disputes(order.id),
    transfers: ours.transfers(order.id),
    entries: ours.entries(order.id),
    documents: ours.documents(order.id),
    alerts: ours.alerts(order.id),
    provider: {
      payment: theirs.payments(order.hyperswitch_payment_id)[0],
      refunds: theirs.refunds(order.hyperswitch_payment_id),
      disputes: theirs.disputes(order.hyperswitch_payment_id),
      transfers: theirs.transfers(order.id),
    },
  });
  const files = (await query(ORDERS)).map(fileOf);
  // An adjustment stands in for the order, and has only entries, a transfer and alerts.
  const adjustments = (await query(ADJUSTMENTS)).map(fileOf);
  const discounts = await query('SELECT * FROM discounts');
  const [{ deadlocks }] = await query('SELECT deadlocks FROM pg_stat_database WHERE datname = current_database()');
  const reportOn = async (name: string) =>
    (await expectStatus(200, people.admin.api.get(`/admin/reports/${name}`))).report;
  const reports = { revenue: await reportOn('revenue'), tax: await reportOn('tax') };
  const accounts = await query('SELECT * FROM seller_accounts');
  const sellers = [];
  for (const { id, api } of people.earners) {
    const { balances } = await expectStatus(200, api.get('/marketplace/seller/balance'));
    const accountId: string = accounts.find((account) => account.seller_id === id).stripe_account_id;
    sellers.push({ id, accountId, balances: balances as any[] });
  }
  return { files, adjustments, entries, discounts, reports, deadlocks, sellers, alerts, books };
}
