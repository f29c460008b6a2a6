import { z } from 'zod';

export const OPERATIONS = [
  'create_payment',
  'get_payment',
  'cancel_payment',
  'create_refund',
  'get_refund',
  'list_refunds',
  'get_dispute',
  'list_disputes',
  'create_account',
  'get_account',
  'get_platform',
  'create_account_link',
  'create_transfer',
  'list_transfers',
  'create_reversal',
  'list_reversals',
] as const;

export type Operation = (typeof OPERATIONS)[number];

export const refundStateSchema = z.strictObject({
  status: z.enum(['pending', 'succeeded', 'failed', 'review']),
  error_code: z.string().optional(),
  error_message: z.string().optional(),
  /** Whether the buyer got the money. By default, when the status is `succeeded`. */
  money_moved: z.boolean().optional(),
});

export type RefundState = z.infer<typeof refundStateSchema>;

const milliseconds = z.int().min(0).max(600_000);

const scope = {
  /** An id, reference or return URL that the call or event is about. Defaults to any. */
  about: z.string().optional(),
  /** How many calls or events it applies to. Defaults to 1. */
  times: z.union([z.int().min(1), z.literal('always')]).optional(),
};

const callFaultSchema = z.strictObject({
  on: z.enum(OPERATIONS),
  ...scope,
  error: z
    .strictObject({ status: z.int().min(400).max(599), code: z.string().optional(), message: z.string().optional() })
    .optional(),
  reset: z.boolean().optional(),
  /** The call takes effect in spite of `error` or `reset`. */
  applied: z.boolean().optional(),
  /** Waits for a release, before the call takes effect or after. */
  hold: z.enum(['before', 'after']).optional(),
  /** The wait before the call takes effect. */
  lag: milliseconds.optional(),
  /** The wait before the response. */
  delay: milliseconds.optional(),
  /** The payment is paid, or the refund settled, and its webhook is sent before the unchanged response. */
  webhook_first: z.boolean().optional(),
  /** A new refund starts in this state and stays there, unless `settles_as` names the next. */
  refund: refundStateSchema.optional(),
  settles_as: refundStateSchema.optional(),
});

const webhookFaultSchema = z.strictObject({
  on: z.literal('webhook'),
  ...scope,
  event_type: z.string().optional(),
  drop: z.boolean().optional(),
  hold: z.boolean().optional(),
  delay: milliseconds.optional(),
  /** How many copies are sent at once. */
  copies: z.int().min(1).max(100).optional(),
});

export const faultSchema = z.discriminatedUnion('on', [callFaultSchema, webhookFaultSchema]);

export type Fault = z.infer<typeof faultSchema>;
export type CallFault = Omit<z.infer<typeof callFaultSchema>, 'on'>;
export type WebhookFault = Omit<z.infer<typeof webhookFaultSchema>, 'on'>;
