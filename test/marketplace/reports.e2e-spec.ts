import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import pg from 'pg';
import { type Account, signUp } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { basket, type Product, type Purchase, Shop } from '../harness/shop.js';

// Not `useShop`: the postings of the past that these tests write have no orders, which `ledger verify` would report.
const shop = new Shop();
beforeAll(() =>
  shop.open({
    SELLER_TRANSFER_DELAY: '0',
    SELLER_TRANSFER_RETRY_INTERVAL: '100ms',
    TAX_MODE: 'inclusive',
    OPERATOR_NAME: 'Example Music',
    OPERATOR_ADDRESS: '1 Example Street',
    OPERATOR_VAT_NUMBER: 'DE123456789',
  }),
);
afterAll(() => shop.stop());

const query = (text: string, ...values: unknown[]) => shop.veza.database.query(text, values);
const ask = (path: string) => shop.admin.api.get(`/admin/reports/${path}`);
const report = async (path: string) => (await expectStatus(200, ask(path))).report;
const unsummed = () =>
  query('SELECT FROM ledger_entries WHERE position > (SELECT coalesce(max(last_position), 0) FROM revenue_sums)');

/** A report wakes the worker. */
const summed = () =>
  eventually(async () => {
    await report('tax');
    expect(await unsummed()).toEqual([]);
  });

/** Runs `work` beside a transaction that is writing to the ledger, so that nothing new is summed. */
async function whileWriting(work: (writer: pg.Client) => Promise<void>) {
  const writer = new pg.Client(shop.veza.database.url);
  await writer.connect();
  try {
    await writer.query('BEGIN; LOCK ledger_entries IN ROW EXCLUSIVE MODE');
    await work(writer);
    await writer.query('COMMIT');
  } finally {
    await writer.end();
  }
}

it('is empty before the first sale, and names what is wrong with a request', async () => {
  expect(await report('revenue')).toEqual({ time_zone: 'UTC', group_by: 'day', rows: [], totals: [] });
  expect(await report('tax?from=1000-01-01&through=9999-12-31&time_zone=asia/tokyo')).toEqual({
    time_zone: 'Asia/Tokyo',
    rows: [],
    totals: [],
  });
  for (const bad of ['time_zone=Europe/Atlantis', 'time_zone=BST', 'from=2026-02-30', 'to=soon', 'group_by=week']) {
    expect((await ask(`revenue?${bad}`)).body.errors).toMatchObject([{ field: bad.split('=')[0] }]);
  }
});

describe('after every kind of trade', () => {
  let seller: Account, payee: Account;

  async function buy(product: Product, country: string): Promise<Purchase> {
    const buyer = await signUp(shop.veza);
    const body = { ...basket([product]), billing: { country } };
    const { order } = await expectStatus(201, buyer.api.post('/marketplace/orders', body));
    await shop.sandbox.pay(order.hyperswitch_payment_id);
    await shop.reaches(order, { status: 'completed' });
    await shop.transferReaches(seller, order, { status: 'sent' });
    return { id: order.id, paymentId: order.hyperswitch_payment_id, buyer, itemIds: [] };
  }

  async function loseDispute(purchase: Purchase) {
    const { dispute_id: id } = await shop.sandbox.openDispute(purchase.paymentId);
    await shop.sandbox.moveDispute(id, 'lost');
    await shop.transferReaches(seller, purchase, { status: 'reversed' });
    return id;
  }

  const adjust = (type: string, amount: number, sellerId?: string) =>
    expectStatus(
      201,
      shop.admin.api.post('/admin/adjustments', { type, amount, seller_id: sellerId, currency: 'EUR', reason: 'Due.' }),
    );

  // The seller has 70% of the track and a Stripe account; the payee has 30% and none. The fee is 10%.
  beforeAll(async () => {
    await query(`INSERT INTO tax_rates (country, valid_from, rate_bps, is_seeded)
      VALUES ('DE', '2020-01-02', 1900, FALSE), ('FR', '2020-01-02', 2000, FALSE), ('GB', '2020-01-02', 0, FALSE)`);
    const stall = await shop.stall(1190);
    [seller, payee] = [stall.seller, await signUp(shop.veza)];
    await shop.onboard(seller);
    const splits = `/tracks/${stall.product.track_id}/splits`;
    const shares = [
      { user_id: seller.id, share_bps: 7000 },
      { user_id: payee.id, share_bps: 3000 },
    ];
    await expectStatus(200, seller.api.put(splits, { splits: shares }));
    await expectStatus(200, payee.api.post(`${splits}/accept`));
    const [dearer, inYen] = [await shop.list(seller, 2400), await shop.list(seller, 1000, { currency: 'JPY' })];
    const [refunded, lost, regained, owing] = await Promise.all([
      buy(stall.product, 'DE'),
      buy(stall.product, 'DE'),
      buy(dearer, 'FR'),
      buy(dearer, 'FR'),
      buy(inYen, 'GB'),
    ]);
    await summed();
    // The first is too small to hold any tax.
    for (const amount of [1, 594]) await shop.refund(refunded, seller, { amount });
    await shop.transferReaches(seller, refunded, { reversed_amount: 315 });
    await loseDispute(lost);
    await shop.sandbox.moveDispute(await loseDispute(regained), 'won');
    await expectStatus(200, shop.resolve(await shop.alerted(regained, 'dispute_contradiction'), 'accept'));
    await shop.transferReaches(seller, regained, { status: 'sent' });
    await shop.sandbox.refuse('create_reversal', owing.id);
    await shop.refund(owing);
    await shop.alerted(owing, 'reversal_refused');
    await adjust('processor_fee', 75);
    await adjust('goodwill', 200, seller.id);
    await adjust('seller_charge', 40, payee.id);
  });

  async function expectTheBooks() {
    const [euros, yen] = (await report('revenue?group_by=month')).totals;
    expect(euros).toEqual({
      currency: 'EUR',
      orders: 4,
      gross: 2 * 1190 + 2 * 2400,
      refunds: 595 + 2400,
      chargebacks: 1190,
      provider_adjustments: -75,
      tax: 95 + 400,
      fees: 50 + 200,
      adjustments: -75 - 200 + 40,
      seller_earnings: 450 + 1800 + 200 - 40,
      paid_out: 315 + 2 * 1260,
      still_owed: 135 + 540,
      seller_debt: 1260 - 200 + 40,
    });
    expect(yen).toMatchObject({ currency: 'JPY', gross: 1000, tax: 0, fees: 100, paid_out: 630, still_owed: 270 });
    const { transfers } = await shop.sandbox.books();
    const atStripe = transfers.reduce((sum, { amount, amount_reversed: back }) => sum + amount - back, 0);
    expect(atStripe).toBe(euros.paid_out + yen.paid_out);

    const { rows, totals } = await report('tax');
    expect(totals).toEqual([
      { currency: 'EUR', net: 500 + 2000, tax: 95 + 400 },
      { currency: 'JPY', net: 1000, tax: 0 },
    ]);
    expect(new Set(rows.map((row: any) => `${row.country} ${row.rate_bps}`))).toEqual(
      new Set(['DE 1900', 'FR 2000', 'GB 0']),
    );
    expect(await shop.verify()).toEqual({ ok: true, problems: [] });
  }

  it('gives the figures that follow from the prices, before and after they are all summed', async () => {
    await whileWriting(expectTheBooks);
    await summed();
    await expectTheBooks();
  });
});

describe('over a past year', () => {
  /** Sales of 1,200 with 20% tax, by number and time, and refunds of them. */
  const POST = `
    INSERT INTO ledger_entries (reference, line, kind, order_id, account, seller_id, tax_country, tax_rate_bps,
                                net_amount, currency, amount, created_at)
    SELECT $1 || ':' || md5(n::text)::uuid, line, $1, md5(n::text)::uuid, account,
           CASE line WHEN 3 THEN md5('')::uuid END, CASE line WHEN 2 THEN 'AT' END, CASE line WHEN 2 THEN 2000 END,
           CASE line WHEN 2 THEN sign * 1000 END, $2, sign * amount, at
    FROM unnest($3::int[], $4::timestamptz[]) p(n, at), (VALUES (CASE $1 WHEN 'sale' THEN 1 ELSE -1 END)) s(sign),
      (VALUES (1, 'provider_clearing', -1200), (2, 'tax_payable', 200), (3, 'seller_payable', 1000)) e(line, account, amount)`;
  const posting = (kind: string, currency: string, times: [number, string | Date][]) => [
    kind,
    currency,
    times.map(([n]) => n),
    times.map(([, at]) => at),
  ];

  /** Every 7 minutes and 1 ms for two days, around a change of the clocks and two ends of a quarter. */
  const SALES = ['2024-03-30T09:00Z', '2024-10-26T00:00Z', '2024-12-30T18:00Z']
    .flatMap((start) => Array.from({ length: 410 }, (_, step) => new Date(Date.parse(start) + step * 420_001)))
    .map((at, n): [number, Date] => [n, at]);
  const REFUNDS = SALES.filter(([n]) => n % 9 === 0).map(([n, at]): [number, Date] => [
    n,
    new Date(at.getTime() + (n % 4) * 11 * 3_600_000),
  ]);

  const FROM_LEDGER = {
    revenue: `
      SELECT * FROM (
        SELECT to_char(created_at AT TIME ZONE $1, $4) AS period, bool_or(created_at >= $2) AS is_within,
               -coalesce(sum(amount) FILTER (WHERE line = 1 AND amount < 0 AND created_at >= $2), 0)::int AS gross,
               coalesce(sum(amount) FILTER (WHERE line = 1 AND amount > 0 AND created_at >= $2), 0)::int AS refunds,
               sum(sum(amount) FILTER (WHERE line = 3)) OVER (ORDER BY min(created_at))::int AS still_owed
        FROM ledger_entries WHERE created_at < $3 GROUP BY 1) periods WHERE is_within ORDER BY 1`,
    tax: `
      SELECT sold AS period, nullif(booked, sold) AS corrected_in, sum(e.amount)::int AS tax, sum(e.amount)::int * 5 AS net
      FROM ledger_entries e JOIN ledger_entries s ON s.order_id = e.order_id AND s.kind = 'sale' AND s.line = 1,
        to_char(s.created_at AT TIME ZONE $1, $4) sold, to_char(e.created_at AT TIME ZONE $1, $4) booked
      WHERE e.account = 'tax_payable' AND e.created_at >= $2 AND e.created_at < $3 GROUP BY sold, booked ORDER BY sold, booked`,
  };

  async function expectTheLedger() {
    for (const [zone, from, to] of [
      ['UTC', '2024-01-01T00:00:00Z', '2025-06-01T00:00:00Z'],
      ['Europe/Paris', '2024-03-30T23:07:00.121Z', '2025-01-01T09:05:00Z'],
      ['Asia/Kathmandu', '2024-10-26T10:01:00Z', '2025-02-01T00:00:00Z'],
      ['America/St_Johns', '2024-01-01T00:00:00Z', '2024-12-31T12:00:00Z'],
      ['Pacific/Chatham', '2024-03-31T10:01:00Z', '2024-03-31T10:14:00Z'],
    ]) {
      const scope = `time_zone=${zone}&from=${from}&to=${to}`;
      for (const [path, statement, format] of [
        ['revenue?group_by=day&', FROM_LEDGER.revenue, 'YYYY-MM-DD'],
        ['revenue?group_by=month&', FROM_LEDGER.revenue, 'YYYY-MM'],
        ['tax?', FROM_LEDGER.tax, 'YYYY-"Q"Q'],
      ] as const) {
        const expected = await query(statement, zone, from, to, format);
        for (const row of expected) delete row.is_within;
        expect(expected).not.toEqual([]);
        expect([scope, (await report(path + scope)).rows]).toMatchObject([scope, expected]);
      }
    }
  }

  it('equals the ledger in any time zone and between any two moments, however much is summed', async () => {
    await query(POST, ...posting('sale', 'KWD', SALES));
    await summed();
    await whileWriting(async () => {
      await query(POST, ...posting('refund', 'KWD', REFUNDS));
      await expectTheLedger();
      expect(await unsummed()).toHaveLength(3 * REFUNDS.length);
    });
    await summed();
    await expectTheLedger();
  });

  it('reads a bare date in the time zone, where a day may have 23 or 25 hours', async () => {
    for (const [day, next, orders] of [
      ['2024-03-31', '2024-04-01', 198],
      ['2024-10-27', '2024-10-28', 214],
    ] as const) {
      for (const end of [`through=${day}`, `to=${next}`]) {
        const { rows } = await report(`revenue?time_zone=Europe/Paris&from=${day}&${end}`);
        expect(rows).toMatchObject([{ period: day, orders }]);
      }
    }
  });

  it('counts a posting that commits after a later one', async () => {
    await whileWriting(async (writer) => {
      await writer.query(POST, posting('sale', 'JPY', [[5000, '2022-03-31T21:59Z']]));
      await query(POST, ...posting('sale', 'KWD', [[5001, '2022-03-31T22:00Z']]));
      // Until the worker has looked for writers.
      await eventually(async () => {
        expect((await report('revenue?to=2023-01-01')).totals).toMatchObject([{ currency: 'KWD', orders: 1 }]);
        expect(
          await query(`SELECT FROM pg_stat_activity WHERE datname = current_database()
          AND state = 'idle in transaction' AND query LIKE '%virtualtransaction%'`),
        ).toHaveLength(1);
      });
    });
    await summed();
    expect((await report('revenue?to=2023-01-01')).totals).toMatchObject([{ orders: 1 }, { orders: 1 }]);
  });

  it('writes CSV with the decimals of each currency, and a correction under the quarter of its sale', async () => {
    await query(POST, ...posting('refund', 'JPY', [[5000, '2022-07-10T10:00Z']]));
    const scope = 'format=CSV&time_zone=Europe/Paris&from=2022-04-01&through=2022-12-31';
    const { bytes, headers } = await ask(`tax?${scope}`);
    expect(headers.get('content-type')).toBe('text/csv; charset=utf-8');
    expect(headers.get('content-disposition')).toBe('attachment; filename=tax.csv');
    expect(bytes.toString().split('\r\n')).toEqual([
      '\uFEFFperiod,corrected_in,country,rate_percent,currency,net,tax,time_zone',
      '2022-Q1,2022-Q3,AT,20,JPY,-1000,-200,Europe/Paris',
      '2022-Q2,,AT,20,KWD,1.000,0.200,Europe/Paris',
      '',
    ]);
    expect(parse((await ask(`revenue?${scope}`)).bytes, { bom: true, columns: true })).toMatchObject([
      { period: '2022-04-01', currency: 'KWD', orders: '1', gross: '1.200', still_owed: '1.000' },
      { period: '2022-07-10', currency: 'JPY', refunds: '1200', tax: '-200', still_owed: '0' },
    ]);
  });

  it('has `ledger verify` find a wrong sum, and builds emptied sums anew', async () => {
    const faults = async () => (await shop.verify()).problems.filter(({ check }: any) => check === 'reports');
    const before = [await report('revenue'), await report('tax')];
    await summed();
    await query(`UPDATE revenue_sums SET gross = gross + 1; UPDATE tax_sums SET net = net + 1`);
    expect(new Set((await faults()).map((fault: any) => fault.subject_id))).toEqual(
      new Set(['revenue_sums', 'tax_sums']),
    );
    await query('TRUNCATE revenue_sums, tax_sums');
    await summed();
    expect([await faults(), await report('revenue'), await report('tax')]).toEqual([[], ...before]);
  });
});
