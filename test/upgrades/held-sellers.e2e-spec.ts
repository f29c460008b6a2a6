import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from '@jest/globals';
import { signIn } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { Veza } from '../harness/veza.js';
import { AT_REST, type Readings, RELEASES } from './release.js';
import { migrateTo, restoreRows, type Snapshot } from './snapshot.js';

const load = (name: string) => JSON.parse(readFileSync(join(RELEASES, '1.0.0', name), 'utf8'));
const snapshot: Snapshot = load('database.json');
const { accounts }: Readings = load('readings.json');

let veza: Veza;
afterAll(() => veza.stop());

it('holds the sellers whom an admin suspended or deleted under release 1.0.0, and not one who left', async () => {
  veza = await Veza.prepare(AT_REST, { migrated: false });
  const { database } = veza;
  await migrateTo(database, snapshot);
  await restoreRows(database, snapshot);
  const [{ id: adminId }] = await database.query(`SELECT id FROM users WHERE role = 'admin'`);

  function copy(table: string, changes: object) {
    const columns = Object.keys(snapshot.columns[table]!).join(', ');
    const insert = `INSERT INTO ${table} (${columns}) SELECT ${columns} FROM json_populate_record(NULL::${table}, $1)`;
    return database.query(insert, [{ ...snapshot.rows[table]![0], ...changes }]);
  }

  /** Adds a seller with an unsent transfer, as that release left them. */
  async function addSeller(mark: 'suspended_at' | 'deleted_at', deletedBy?: 'admin' | 'self') {
    const id = randomUUID();
    await copy('users', {
      id,
      email: `${id}@deleted`,
      email_key: id,
      username: id,
      username_key: id,
      role: 'user',
      [mark]: new Date(),
    });
    await copy('seller_transfers', { id, seller_id: id, status: 'pending', stripe_transfer_id: null });
    if (deletedBy) {
      await database.query(
        `INSERT INTO audit_records (id, actor_id, action, resource_type, resource_id, details)
         VALUES (gen_random_uuid(), $1, 'user.deleted', 'user', $2, '{}')`,
        [deletedBy === 'admin' ? adminId : id, id],
      );
    }
    return id;
  }

  const suspended = await addSeller('suspended_at');
  const [deleted, onboarded] = [await addSeller('deleted_at', 'admin'), await addSeller('deleted_at', 'admin')];
  await database.query('INSERT INTO seller_accounts (seller_id, is_ready) VALUES ($1, true)', [onboarded]);
  await addSeller('deleted_at', 'self');

  await veza.restart();
  const admin = await signIn(veza, accounts.admin!);
  const { held_payouts: held } = await expectStatus(200, admin.api.get('/admin/held-payouts'));
  expect(Object.fromEntries(held.map((payout: any) => [payout.seller_id, payout.cause]))).toEqual({
    [suspended]: 'suspension',
    [deleted]: 'payout_hold',
    [onboarded]: 'payout_hold',
  });
});
