import type { ZodError } from 'zod';
import {
  optionalText,
  disputeSchema,
  paymentSchema,
  type ProviderDispute,
  type ProviderPayment,
  type ProviderRefund,
  refundSchema,
} from './objects.js';

type Content =
  | { kind: 'payment'; payment: ProviderPayment }
  | { kind: 'refund'; refund: ProviderRefund }
  | { kind: 'dispute'; dispute: ProviderDispute }
  | { kind: 'ignored' }
  | { kind: 'invalid'; field: string; message: string };

export type HyperswitchEvent = Content & {
  /** Only Hyperswitch's own envelope is sure to have one. */
  eventId: string | null;
  /** In lower case, with `_` for `.`. */
  eventType: string | null;
};

type Fields = Record<string, unknown>;

/** The status that each payment event stands for when its object names none. */
const PAYMENT_EVENTS = new Map([
  ['payment_succeeded', 'succeeded'],
  ['payment_captured', 'partially_captured'],
  ['payment_failed', 'failed'],
  ['payment_cancelled', 'cancelled'],
  ['payment_cancelled_post_capture', 'cancelled_post_capture'],
  ['payment_expired', 'expired'],
  ['payment_processing', 'processing'],
  ['payment_authorized', 'requires_capture'],
  ['payment_partially_authorized', 'partially_authorized_and_requires_capture'],
  ['action_required', 'requires_customer_action'],
]);

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isGiven = (value: unknown): boolean => value !== undefined && value !== null && value !== '';

const withoutBlanks = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => isGiven(value)));

function invalid({ issues: [issue] }: ZodError): Content {
  return { kind: 'invalid', field: issue?.path.join('.') ?? 'body', message: 'is missing or malformed' };
}

function readPayment(fields: Fields, eventType: string | null): Content {
  const status = eventType === null ? '' : PAYMENT_EVENTS.get(eventType);
  if (status === undefined) return { kind: 'ignored' };
  // The listed refunds and disputes are as old as the event, and each has events of its own.
  const { data: payment, error } = paymentSchema.safeParse({ status, ...fields, refunds: null, disputes: null });
  return error ? invalid(error) : { kind: 'payment', payment };
}

function readRefund(fields: Fields, eventType: string | null): Content {
  const status = /^refund_(succeeded|failed|review)$/.exec(eventType ?? '')?.[1] ?? '';
  const { data: refund, error } = refundSchema.safeParse({ status, ...fields });
  return error ? invalid(error) : { kind: 'refund', refund };
}

function readDispute(fields: Fields, eventType: string | null): Content {
  const { data: dispute, error } = disputeSchema.safeParse({ dispute_status: eventType, ...fields });
  return error ? invalid(error) : { kind: 'dispute', dispute };
}

/** A payment can list refunds, so only `content.type` says what an envelope is about. */
function readEnvelope(content: Fields, eventType: string | null): Content {
  const fields = isFields(content.object) ? withoutBlanks(content.object) : {};
  if (content.type === 'payment_details') return readPayment(fields, eventType);
  if (content.type === 'refund_details') return readRefund(fields, eventType);
  if (content.type === 'dispute_details') return readDispute(fields, eventType);
  return { kind: 'ignored' };
}

function readFlat(fields: Fields, eventType: string | null): Content {
  if (eventType?.includes('refund') === true || 'refund_id' in fields) return readRefund(fields, eventType);
  if (eventType?.startsWith('dispute_') && 'dispute_id' in fields) return readDispute(fields, eventType);
  return 'payment_id' in fields ? readPayment(fields, eventType) : { kind: 'ignored' };
}

function parseObject(rawBody: Buffer): Fields | undefined {
  try {
    const body: unknown = JSON.parse(rawBody.toString().trim() || '{}');
    return isFields(body) ? body : undefined;
  } catch {
    return undefined;
  }
}

/** Reads Hyperswitch's envelope, the flat shape, and the flat fields under `object`. Check the signature first. */
export function parseWebhook(rawBody: Buffer): HyperswitchEvent {
  const body = parseObject(rawBody);
  if (!body)
    return { kind: 'invalid', field: 'body', message: 'must be a JSON object', eventId: null, eventType: null };
  const fields = { ...withoutBlanks(body), ...(isFields(body.object) && withoutBlanks(body.object)) };
  const eventType = optionalText.parse(fields.event_type)?.toLowerCase().replaceAll('.', '_') ?? null;
  const content = isFields(body.content) ? readEnvelope(body.content, eventType) : readFlat(fields, eventType);
  return { ...content, eventId: optionalText.parse(fields.event_id)?.slice(0, 255).toWellFormed() ?? null, eventType };
}
