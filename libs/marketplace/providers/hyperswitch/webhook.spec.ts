import { createHmac } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { hasValidSignature } from './signature.js';
import { parseWebhook } from './webhook.js';

const parse = (body: unknown) => parseWebhook(Buffer.from(JSON.stringify(body)));
const envelope = (eventType: string, type: string, object: object) =>
  parse({ merchant_id: 'm_1', event_id: 'evt_1', event_type: eventType, content: { type, object } });

describe('the envelope', () => {
  it('is about the payment even when that lists refunds', () => {
    const payment = { payment_id: 'pay_1', status: 'succeeded', amount: 900, amount_received: 700, currency: 'eur' };
    expect(
      envelope('payment_succeeded', 'payment_details', { ...payment, refunds: [{ refund_id: 'r' }] }),
    ).toMatchObject({
      kind: 'payment',
      eventId: 'evt_1',
      payment: { id: 'pay_1', status: 'succeeded', amount: 700, currency: 'EUR', refunds: [] },
    });
  });

  it.each([
    ['succeeded', null, 'succeeded'],
    ['pending', null, 'pending'],
    ['review', null, 'unknown'],
    ['failed', 'card_closed', 'failed'],
    ['failed', 'TIMEOUT', 'unknown'],
    ['failed', '503', 'unknown'],
  ])('reads a refund that is %s with code %s as %s', (status, code, expected) => {
    expect(envelope('refund_failed', 'refund_details', { refund_id: 'r', status, error_code: code })).toMatchObject({
      refund: { id: 'r', status: expected },
    });
  });

  it.each([
    ['opened', 'open'],
    ['challenged', 'open'],
    ['won', 'won'],
    ['cancelled', 'won'],
    ['lost', 'lost'],
    ['accepted', 'lost'],
    ['expired', 'lost'],
  ])('reads a dispute that is %s as %s, and its amount from a string', (word, status) => {
    const dispute = { dispute_id: 'dp', payment_id: 'pay_1', dispute_status: `dispute_${word}`, amount: '1250' };
    expect(envelope(`dispute_${word}`, 'dispute_details', dispute)).toMatchObject({
      dispute: { id: 'dp', paymentId: 'pay_1', status, amount: 1250 },
    });
  });

  it('ignores other contents and unknown payment events', () => {
    const object = { payment_id: 'pay_1', refund_id: 'r', status: 'succeeded' };
    expect(envelope('payout_success', 'payout_details', object).kind).toBe('ignored');
    expect(envelope('surcharge_payment_succeeded', 'payment_details', object).kind).toBe('ignored');
  });
});

describe('the flat shapes', () => {
  it.each([
    [{ event_type: 'refund.succeeded', refund_id: 'r' }, 'succeeded'],
    [{ event_type: 'Refund_Failed', refund_id: 'r' }, 'failed'],
    [{ event_type: 'REFUND.UPDATED', refund_id: 'r', status: 'Succeeded' }, 'succeeded'],
    [{ event_type: 'refund_succeeded', refund_id: 'r', status: 'pending' }, 'pending'],
    [{ refund_id: 'r' }, 'pending'],
    [{ refund_id: 'r', status: 'failed' }, 'failed'],
    [{ object: { refund_id: 'r', status: 'succeeded' } }, 'succeeded'],
    [{ event_type: 'refund.failed', refund_id: '', object: { refund_id: 'r' } }, 'failed'],
  ])('read %j as a refund', (body, status) => {
    expect(parse(body)).toMatchObject({ kind: 'refund', refund: { id: 'r', status, amount: null } });
  });

  it.each([
    [{ event_type: 'payment.succeeded', payment_id: 'p', refund_id: null }, 'succeeded'],
    [{ payment_id: 'p', status: 'failed' }, 'failed'],
    [{ event_type: 'payment_succeeded', object: { payment_id: 'p', status: 'processing' } }, 'pending'],
  ])('read %j as a payment', (body, status) => {
    expect(parse(body)).toMatchObject({ kind: 'payment', payment: { id: 'p', status } });
  });

  it.each([{}, { event_type: 'invoice_paid', payment_id: 'p', status: 'succeeded' }])('ignore %j', (body) => {
    expect(parse(body).kind).toBe('ignored');
  });

  it.each([
    [{ event_type: 'refund_succeeded', payment_id: 'p' }, 'refund_id'],
    [{ event_type: 'payment_succeeded', payment_id: 'p', amount: 12.5 }, 'amount'],
    [[], 'body'],
  ])('refuse %j', (body, field) => {
    expect(parse(body)).toMatchObject({ kind: 'invalid', field });
  });

  it('yield only text that PostgreSQL can store, whatever arrives', () => {
    const value = fc.oneof(fc.jsonValue(), fc.constantFrom('a\0b', '\ud800', 'refund_failed', 'payment_failed'));
    const names = ['event_id', 'event_type', 'payment_id', 'refund_id', 'status', 'error_message', 'object', 'content'];
    const body = fc.dictionary(fc.constantFrom(...names), value);
    fc.assert(
      fc.property(body, (fields) => !/\\u0000|\\ud[89a-f]/.test(JSON.stringify(parse(fields)))),
      { seed: 1, numRuns: 150 },
    );
  });
});

describe('the signature', () => {
  const body = Buffer.from('{ "refund_id": "r" }');
  const signature = createHmac('sha512', 'secret').update(body).digest('hex');

  it('holds for the raw bytes only', () => {
    expect(hasValidSignature(body, signature, 'secret')).toBe(true);
    expect(hasValidSignature(Buffer.from('{"refund_id":"r"}'), signature, 'secret')).toBe(false);
    expect(hasValidSignature(body, signature, 'another')).toBe(false);
  });

  it.each([undefined, '', signature.slice(2), `${signature}zz`, 'é'.repeat(128)])('is not %s', (header) => {
    expect(hasValidSignature(body, header, 'secret')).toBe(false);
  });
});
