import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { signUp } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { Receiver } from '../harness/receiver.js';
import { basket, useShop } from '../harness/shop.js';

const shop = useShop({ FILE_CLEANUP_INTERVAL: '200ms', WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true' });

/** By table, the change that puts a row past its time. */
const AGEING = {
  sessions: `expires_at = now() - interval '1 second'`,
  mail_tokens: `expires_at = now() - interval '1 second'`,
  idempotency_keys: `created_at = now() - interval '25 hours'`,
  provider_events: `created_at = now() - interval '181 days'`,
  webhook_deliveries: `created_at = now() - interval '31 days'`,
  track_shares: `expires_at = now() - interval '31 days'`,
  track_listens: `ends_at = now() - interval '1 second'`,
};

test('the schedule itself removes what is past its time, and nothing else', async () => {
  const { database } = shop.veza;
  const receiver = await Receiver.start();
  await expectStatus(201, shop.admin.api.post('/webhook-endpoints', { url: receiver.url, events: ['order.*'] }));
  const { product, seller } = await shop.stall();
  for (const key of ['first', 'second']) {
    const headers = { 'Idempotency-Key': key };
    const { api } = await signUp(shop.veza);
    const { order } = await expectStatus(201, api.post('/marketplace/orders', basket([product]), { headers }));
    await shop.sandbox.pay(order.hyperswitch_payment_id);
    await shop.reaches(order, { status: 'completed' });
    await expectStatus(201, seller.api.post(`/tracks/${product.track_id}/share`, {}));
    await database.query(`INSERT INTO track_listens (fingerprint, ends_at) VALUES ($1, now() + '1h')`, [key]);
  }
  await eventually(async () => {
    expect(await database.query(`SELECT 1 FROM webhook_deliveries WHERE status = 'succeeded'`)).toHaveLength(4);
    expect(await database.query('SELECT 1 FROM mail_tokens')).toHaveLength(3);
  });
  receiver.stop();

  const tables = Object.keys(AGEING);
  const counts = async () =>
    (await database.query(`SELECT ${tables.map((table) => `(SELECT count(*) FROM ${table}) AS ${table}`).join()}`))[0];
  const before = await counts();
  // The newest row of each: so the session is the last buyer's and not the admin's.
  for (const [table, change] of Object.entries(AGEING)) {
    const [column] = change.split(' ');
    await database.query(
      `UPDATE ${table} SET ${change} WHERE ctid = (SELECT ctid FROM ${table} ORDER BY ${column} DESC LIMIT 1)`,
    );
  }
  await database.query(`UPDATE pgboss.schedule SET cron = '* * * * *'`);
  const oneLess = Object.fromEntries(tables.map((table) => [table, before[table] - 1]));
  await eventually(async () => expect(await counts()).toEqual(oneLess), 120_000);
}, 180_000);

test('a file that a crash left without a row is removed once its time is up', async () => {
  const folder = shop.veza.env.UPLOAD_DIR!;
  await mkdir(folder, { recursive: true });
  for (const name of ['left', 'arriving']) await writeFile(join(folder, name), 'audio');
  await shop.veza.database.query(
    `INSERT INTO stray_files (key, remove_after, is_doomed) VALUES ('left', now(), false), ('arriving', now() + '1h', false)`,
  );
  await eventually(() => expect(existsSync(join(folder, 'left'))).toBe(false));
  expect(existsSync(join(folder, 'arriving'))).toBe(true);
});
