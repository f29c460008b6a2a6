import { readFileSync } from 'node:fs';
import { describe, expect, it } from '@jest/globals';
import { PROJECT_ROOT } from '../../harness/child.js';
import { expectStatus } from '../../harness/client.js';
import { eventually } from '../../harness/eventually.js';
import { useShop } from '../../harness/shop.js';
import { CHANGES, closeWindow, takedown } from './changes.js';
import { expectDownload, expectPaidOut, licensesOf, OUTCOMES } from './outcomes.js';
import { type Scene, setScene } from './scene.js';

const shop = useShop();

function readTable() {
  const section = readFileSync(`${PROJECT_ROOT}docs/money.md`, 'utf8')
    .split('## Money in flight\n')[1]!
    .split('\n#')[0]!;
  const lines = section.split('\n').filter((line) => line.startsWith('|'));
  const [header, , ...rows] = lines.map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  return { columns: header!.slice(1), rows };
}

const { columns, rows } = readTable();

describe('the table of money in flight', () => {
  it('has the rows and columns that are tried', () => {
    expect([columns, rows.map(([when]) => when)]).toEqual([Object.keys(OUTCOMES), Object.keys(CHANGES)]);
  });

  it.concurrent.each(rows.map(([when, ...cells]) => [when!, cells] as const))('%s: %j', async (when, cells) => {
    const change = CHANGES[when]!;
    const scene = await setScene(shop, change);
    await change.make(scene);
    for (const [index, column] of columns.entries()) await OUTCOMES[column]![cells[index]!]!(scene);
    if (!change.lift) return;
    await change.lift(scene);
    await expectPaidOut(scene);
    await expectDownload(scene);
  });
});

describe('a return', () => {
  const withRefunds = takedown({ refund_buyers: true });

  const hasStep = ({ paid }: Scene, action: string) =>
    eventually(async () => expect(JSON.stringify(await shop.timeline(paid))).toContain(action));

  async function disputedAndTakenDown() {
    const scene = await setScene(shop, {});
    const { dispute_id: disputeId } = await shop.sandbox.openDispute(scene.paid.paymentId);
    await shop.reaches(scene.paid, { status: 'disputed' });
    await closeWindow(scene);
    await withRefunds.make(scene);
    await hasStep(scene, 'order.return_due');
    expect((await shop.read(scene.paid)).refunds).toEqual([]);
    return { scene, disputeId };
  }

  it.concurrent('waits for a dispute, ignores the window, and is made once however often it is asked', async () => {
    const { scene, disputeId } = await disputedAndTakenDown();
    await withRefunds.make(scene);
    await shop.sandbox.moveDispute(disputeId, 'won');
    await shop.reaches(scene.paid, { status: 'refunded', refunds: [{ amount: 1000 }] });
  });

  it.concurrent('that still waits is dropped when the takedown is lifted', async () => {
    const { scene, disputeId } = await disputedAndTakenDown();
    await withRefunds.lift(scene);
    await hasStep(scene, 'order.return_dropped');
    await shop.sandbox.moveDispute(disputeId, 'won');
    await shop.reaches(scene.paid, { status: 'completed', refunds: [] });
  });

  it.concurrent('that fails is put before an admin, and the rest of its order is sold', async () => {
    const [gone, other] = await Promise.all([shop.stall(500), shop.stall(2000)]);
    const purchase = await shop.order([gone.product, other.product]);
    const about = purchase.paymentId;
    await shop.sandbox.changePayment(about, { status: 'processing' });
    await expectStatus(200, shop.admin.api.put(`/admin/users/${gone.seller.id}/suspension`, {}));
    await shop.sandbox.fault({ on: 'create_refund', about, refund: { status: 'failed' } });
    await shop.sandbox.pay(about);
    const alert = await shop.alerted(purchase, 'return_failed');
    expect(alert.summary).toMatch(/5\.00 EUR.*seller is suspended/);
    await expectStatus(200, shop.resolve(alert, 'retry'));
    await shop.reaches(purchase, { status: 'completed', items: [{ refunded_amount: 500 }, { refunded_amount: 0 }] });
    expect([await licensesOf({ shop }, purchase), await shop.openAlerts(purchase)]).toEqual([['active'], []]);
  });
});
