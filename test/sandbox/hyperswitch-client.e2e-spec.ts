import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { parseWebhook } from '#libs/marketplace/providers';
import type { CallFault } from '../../apps/sandbox/src/faults/fault.js';
import { freePort } from '../harness/free-port.js';
import { clientsFor, newPayment, type Rig, startRig, valueOf } from './rig.js';

let rig: Rig;
beforeAll(async () => {
  rig = await startRig();
});
afterAll(() => rig.stop());

const newRefund = async (amount = 1000) => ({ id: `ref_${randomUUID()}`, paymentId: await rig.paidPayment(), amount });

describe('payments', () => {
  it('are made under our id with a checkout link, and a repeat gives the same one', async () => {
    const payment = newPayment({ expiresIn: 500 });
    const made = valueOf(await rig.hyperswitch.createPayment(payment));
    expect(made).toMatchObject({ id: payment.id, status: 'pending', amount: 1000, currency: 'EUR' });
    expect(made.clientSecret).toContain('_secret_');
    expect((await fetch(made.checkoutUrl!)).status).toBe(200);
    expect(valueOf(await rig.hyperswitch.createPayment(payment))).toEqual(made);
  });

  it('are read with what was captured, their refunds and their disputes', async () => {
    const { id } = valueOf(await rig.hyperswitch.createPayment(newPayment()));
    await rig.sandbox.pay(id, { amount: 900 });
    const refund = await rig.sandbox.dashboardRefund(id, 200);
    const { dispute_id: disputeId } = await rig.sandbox.openDispute(id);
    expect(valueOf(await rig.hyperswitch.getPayment(id))).toMatchObject({
      status: 'succeeded',
      amount: 900,
      refunds: [{ id: refund.refund_id, status: 'succeeded', amount: 200 }],
      disputes: [{ id: disputeId, paymentId: id, status: 'open', amount: 900 }],
    });
    await rig.sandbox.moveDispute(disputeId, 'accepted');
    expect(valueOf(await rig.hyperswitch.getDispute(disputeId))).toMatchObject({ status: 'lost', currency: 'EUR' });
  });

  it('can be cancelled twice, but not once they have failed', async () => {
    const open = valueOf(await rig.hyperswitch.createPayment(newPayment()));
    expect(valueOf(await rig.hyperswitch.cancelPayment(open.id)).status).toBe('cancelled');
    expect(valueOf(await rig.hyperswitch.cancelPayment(open.id)).status).toBe('cancelled');
    const declined = valueOf(await rig.hyperswitch.createPayment(newPayment()));
    await rig.sandbox.decline(declined.id);
    expect(await rig.hyperswitch.cancelPayment(declined.id)).toMatchObject({ outcome: 'not_done', code: 'IR_14' });
  });
});

describe('a refund', () => {
  it('is accepted as pending and confirmed by a webhook that the client can verify and read', async () => {
    const refund = await newRefund(400);
    expect(valueOf(await rig.hyperswitch.createRefund(refund))).toMatchObject({ id: refund.id, status: 'pending' });
    await rig.sandbox.delivered(refund.id, 'refund_succeeded');
    const { body, headers, path } = rig.receiver.about(refund.id)[0]!;
    expect(path).toBe('/api/v1/webhooks/hyperswitch');
    expect(rig.hyperswitch.verifyWebhook(Buffer.from(body), headers['x-webhook-signature-512'] as string)).toBe(true);
    expect(parseWebhook(Buffer.from(body))).toMatchObject({
      refund: { id: refund.id, status: 'succeeded', amount: 400 },
    });
  });

  it.each([1000, 300])('of %d is done, and made once, when it is repeated', async (amount) => {
    const refund = await newRefund(amount);
    await rig.hyperswitch.createRefund(refund);
    expect((await rig.hyperswitch.createRefund(refund)).outcome).toBe('done');
    expect((await rig.sandbox.books(refund.paymentId)).refunds).toHaveLength(1);
  });

  it.each<[CallFault, string, number]>([
    [{ error: { status: 400, code: 'CE_06' } }, 'not_done', 0],
    [{ error: { status: 500 } }, 'not_done', 0],
    [{ error: { status: 500 }, applied: true }, 'done', 1],
    [{ error: { status: 404, code: 'HE_02' }, applied: true }, 'done', 1],
    [{ error: { status: 400, code: 'HE_01' } }, 'unknown', 0],
    [{ error: { status: 502 } }, 'unknown', 0],
    [{ error: { status: 504 }, applied: true }, 'unknown', 1],
    [{ reset: true }, 'unknown', 0],
    [{ reset: true, applied: true }, 'unknown', 1],
    [{ error: { status: 429 } }, 'done', 1],
    [{ error: { status: 422, code: 'HE_00' } }, 'done', 1],
    [{ error: { status: 429 }, times: 'always' }, 'not_done', 0],
    [{ refund: { status: 'failed', error_code: 'card_closed' } }, 'not_done', 1],
    [{ refund: { status: 'failed', error_code: 'TIMEOUT' } }, 'unknown', 1],
    [{ refund: { status: 'failed', error_code: '502' } }, 'unknown', 1],
    [{ refund: { status: 'review' } }, 'unknown', 1],
  ])('that meets %j is %s', async (fault, outcome, made) => {
    const refund = await newRefund();
    await rig.sandbox.fault({ on: 'create_refund', about: refund.paymentId, ...fault });
    expect((await rig.hyperswitch.createRefund(refund)).outcome).toBe(outcome);
    expect((await rig.sandbox.books(refund.paymentId)).refunds).toHaveLength(made);
  });

  it.each([{ status: 500 }, { status: 404, code: 'IR_02' }])(
    'is unknown when the look-up after an error meets %j',
    async (error) => {
      const refund = await newRefund();
      await rig.sandbox.fault({ on: 'create_refund', about: refund.paymentId, error: { status: 500 } });
      await rig.sandbox.fault({ on: 'get_refund', about: refund.paymentId, error });
      expect((await rig.hyperswitch.createRefund(refund)).outcome).toBe('unknown');
      expect(await rig.hyperswitch.getRefund(refund.id)).toEqual({ outcome: 'missing' });
    },
  );

  it('is unknown when our own time runs out, for it can still be made', async () => {
    const refund = await newRefund();
    const { hyperswitch: impatient } = clientsFor({ ...rig.sandbox.settings, HYPERSWITCH_TIMEOUT: '1s' });
    const fault = await rig.sandbox.fault({ on: 'create_refund', about: refund.id, hold: 'before' });
    expect((await impatient.createRefund(refund)).outcome).toBe('unknown');
    await fault.release();
    expect((await rig.hyperswitch.getRefund(refund.id)).outcome).toBe('found');
  });

  it('is not done when the connection is refused, though a read is then unknown', async () => {
    const refund = await newRefund();
    const { hyperswitch } = clientsFor({
      ...rig.sandbox.settings,
      HYPERSWITCH_URL: `http://127.0.0.1:${await freePort()}`,
    });
    expect(await hyperswitch.createRefund(refund)).toMatchObject({ outcome: 'not_done', code: 'unreachable' });
    expect((await hyperswitch.getRefund(refund.id)).outcome).toBe('unknown');
  });
});

it('says when it is not configured, and then accepts no webhook', async () => {
  const { hyperswitch } = clientsFor({});
  expect([hyperswitch.isConfigured, rig.hyperswitch.isConfigured]).toEqual([false, true]);
  expect((await hyperswitch.createPayment(newPayment())).outcome).toBe('not_done');
  expect(hyperswitch.verifyWebhook(Buffer.from('{}'), 'a'.repeat(128))).toBe(false);
});
