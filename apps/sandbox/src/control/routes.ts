import { z, type ZodType } from 'zod';
import { chaosSchema } from '../faults/chaos.js';
import { faultSchema, OPERATIONS, refundStateSchema } from '../faults/fault.js';
import { json, parseJsonBody, sandboxError, type Route } from '../http/route.js';
import { DISPUTE_STATUSES, FIRST_DISPUTE_STAGES } from '../hyperswitch/disputes.js';
import type { SandboxServices } from '../services.js';
import { CAPABILITY_STATES } from '../stripe/accounts.js';
import { platformSchema } from '../stripe/platform.js';
import { readBooks } from './books.js';

const noInput = z.strictObject({});
const amount = z.int().min(1).optional();
const stage = z.enum(FIRST_DISPUTE_STAGES).optional();
const about = z.string().optional();

export const vezaUrlsSchema = z.array(z.url({ protocol: /^http$/, error: 'must be an http:// URL' }));

/** A route whose input is its JSON body, or for a GET its query. */
function control<Input>(at: string, schema: ZodType<Input>, act: (input: Input, id: string) => unknown): Route {
  return {
    at,
    async handle(request) {
      const result = schema.safeParse(
        at.startsWith('GET') ? Object.fromEntries(request.query) : parseJsonBody(request),
      );
      if (!result.success) throw sandboxError(400, z.prettifyError(result.error));
      return json(200, (await act(result.data, request.id)) ?? {});
    },
  };
}

/** Actions of buyers, banks and the providers' staff. */
function actorRoutes({ payments, refunds, disputes, platform, accounts, idempotency }: SandboxServices): Route[] {
  const currency = z
    .string()
    .regex(/^[A-Z]{3}$/)
    .optional();
  const payment = z.strictObject({ amount, currency, card_country: z.string().optional() });
  const paymentChanges = z.strictObject({ status: z.string().optional(), created: z.iso.datetime().optional() });
  const expiry = z.strictObject({ about, older_than: z.int().min(0).optional() });
  return [
    control('POST /sandbox/payments/:id/pay', payment, (paid, id) => payments.pay(id, paid)),
    control('POST /sandbox/payments/:id/decline', noInput, (_, id) => payments.decline(id)),
    control('PUT /sandbox/payments/:id', paymentChanges, (changes, id) => payments.change(id, changes)),
    control('POST /sandbox/payments/:id/refunds', z.strictObject({ amount }), (refund, id) =>
      refunds.create({ payment_id: id, ...refund }, { refund: { status: 'succeeded' } }, { fromDashboard: true }),
    ),
    control('PUT /sandbox/refunds/:id', refundStateSchema, (state, id) => refunds.settle(id, state)),
    control('POST /sandbox/payments/:id/disputes', z.strictObject({ amount, stage }), (claim, id) =>
      disputes.open(id, claim.amount, claim.stage),
    ),
    control('PUT /sandbox/disputes/:id', z.strictObject({ status: z.enum(DISPUTE_STATUSES) }), ({ status }, id) =>
      disputes.setStatus(id, status),
    ),
    control(
      'PUT /sandbox/accounts/:id',
      z.strictObject({ transfers: z.enum(CAPABILITY_STATES) }),
      ({ transfers }, id) => accounts.review(id, transfers),
    ),
    control('PUT /sandbox/platform', platformSchema, (state) => platform.set(state)),
    control('POST /sandbox/idempotency-keys/expire', expiry, (which) => ({ expired: idempotency.expire(which) })),
  ];
}

function faultRoutes({ scriptedFaults, chaos, outbox, webhookSender }: SandboxServices): Route[] {
  const redelivery = z.strictObject({ copies: z.int().min(1).max(100).default(1) });
  return [
    control('POST /sandbox/faults', faultSchema, (fault) => ({ id: scriptedFaults.add(fault) })),
    control('GET /sandbox/faults/:id', noInput, (_, id) => scriptedFaults.report(id)),
    control('DELETE /sandbox/faults/:id', noInput, (_, id) => scriptedFaults.release(id)),
    control('PUT /sandbox/chaos', chaosSchema, (settings) => chaos.set(settings)),
    control('POST /sandbox/events/:id/deliver', redelivery, async ({ copies }, id) => ({
      statuses: await outbox.redeliver(id, copies),
    })),
    control('PUT /sandbox/veza-urls', z.strictObject({ urls: vezaUrlsSchema }), ({ urls }) => {
      webhookSender.vezaUrls = urls;
    }),
  ];
}

function inspectionRoutes(services: SandboxServices): Route[] {
  const callFilter = z.strictObject({ about, operation: z.enum(OPERATIONS).optional() });
  const eventFilter = z.strictObject({ about, type: z.string().optional(), state: z.string().optional() });
  const matches = (wanted: string | undefined, ...values: string[]): boolean => !wanted || values.includes(wanted);
  return [
    control('GET /sandbox/books', z.strictObject({ about }), (filter) => readBooks(services, filter.about)),
    control('GET /sandbox/calls', callFilter, (filter) => ({
      calls: services.gateway.calls.filter(
        (call) => matches(filter.about, ...call.about) && matches(filter.operation, call.operation),
      ),
    })),
    control('GET /sandbox/events', eventFilter, (filter) => ({
      events: services.outbox
        .all()
        .filter(
          (event) =>
            matches(filter.about, ...event.about) &&
            matches(filter.type, event.type) &&
            matches(filter.state, event.state),
        ),
    })),
  ];
}

export function controlRoutes(services: SandboxServices): Route[] {
  return [...actorRoutes(services), ...faultRoutes(services), ...inspectionRoutes(services)];
}
