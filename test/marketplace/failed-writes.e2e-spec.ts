import { beforeAll, expect, test } from '@jest/globals';
import { type Purchase, useShop } from '../harness/shop.js';

const shop = useShop();

beforeAll(() =>
  shop.veza.database.query(`
    CREATE FUNCTION disk_full() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN RAISE EXCEPTION 'no room' USING ERRCODE = 'disk_full'; END $$`),
);

const deliveries = async (purchase: Purchase) =>
  (await shop.timeline(purchase)).provider_events.map((event: any) => event.delivery_count);

test.each(['seller_transfers', 'orders', 'audit_records', 'outbox_events', 'ledger_entries', 'seller_balances'])(
  'a sale that cannot write to %s stores nothing, and is booked once when the webhook comes again',
  async (table) => {
    const { seller, product } = await shop.stall(1000);
    const purchase = await shop.order([product]);
    await shop.sandbox.dropWebhooks(purchase.paymentId);
    await shop.sandbox.pay(purchase.paymentId);
    const { query } = shop.veza.database;
    await query(
      `CREATE TRIGGER disk_full BEFORE INSERT OR UPDATE ON ${table} FOR EACH ROW EXECUTE FUNCTION disk_full()`,
    );

    expect(await shop.sandbox.deliver(purchase.paymentId, 'payment_succeeded')).toEqual([503]);
    await query(`DROP TRIGGER disk_full ON ${table}`);
    expect(await shop.read(purchase)).toMatchObject({ status: 'pending' });
    expect(await shop.licenses(purchase)).toEqual([]);
    expect(await shop.postings(purchase)).toEqual([]);
    expect(await deliveries(purchase)).toEqual([1]);

    expect(await shop.sandbox.deliver(purchase.paymentId, 'payment_succeeded')).toEqual([200]);
    expect(await shop.postings(purchase)).toEqual(['sale']);
    expect(await deliveries(purchase)).toEqual([2]);
    expect(await shop.balance(seller)).toMatchObject({ balance: 900 });
  },
);
