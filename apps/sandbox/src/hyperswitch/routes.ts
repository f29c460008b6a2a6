import { z } from 'zod';
import type { Protocol } from '../faults/gateway.js';
import { parseJsonBody, type Route } from '../http/route.js';
import type { SandboxServices } from '../services.js';
import { deserialize, hyperswitchError } from './errors.js';
import { listPage } from './lists.js';
import { toRefundResponse } from './records.js';

const bodySchema = z.record(z.string(), z.unknown());

function protocol(apiKey: string): Protocol<z.infer<typeof bodySchema>> {
  return {
    apiKey,
    readApiKey: ({ headers }) => headers['api-key']?.toString(),
    readInput: (request) =>
      request.path.endsWith('/list') && !request.body
        ? Object.fromEntries(request.query)
        : deserialize(bodySchema, parseJsonBody(request)),
    run: (_request, _about, wait, execute) => wait().then(execute),
    error({ status, code, message = `The sandbox answers ${status}` }) {
      if (status > 500 && !code) return { status, headers: { 'content-type': 'text/plain' }, body: message };
      if (status === 401) return hyperswitchError(status, 'IR_01', 'The API key is missing or wrong').reply;
      return hyperswitchError(status, code ?? (status === 400 ? 'CE_06' : 'HE_00'), message).reply;
    },
  };
}

export function hyperswitchRoutes({
  gateway,
  storedSettings,
  hyperswitch,
  payments,
  refunds,
  disputes,
}: SandboxServices): Route[] {
  const aboutPayment = (id: unknown): string[] => (typeof id === 'string' ? payments.relatedIds(id) : []);
  return gateway.routes(protocol(storedSettings.secrets.HYPERSWITCH_API_KEY), [
    {
      at: 'POST /payments',
      operation: 'create_payment',
      about: (input) => [input.payment_id, input.return_url],
      handle(input, _id, fault) {
        const payment = payments.create(input);
        if (fault.webhook_first) payments.pay(payment.payment_id);
        return payments.toResponse(payment);
      },
    },
    {
      at: 'GET /payments/:id',
      operation: 'get_payment',
      about: (_input, id) => aboutPayment(id),
      handle: (_input, id) => payments.toResponse(payments.getOrThrow(id)),
    },
    {
      at: 'POST /payments/:id/cancel',
      operation: 'cancel_payment',
      about: (_input, id) => aboutPayment(id),
      handle: (_input, id) => payments.toResponse(payments.cancel(id)),
    },
    {
      at: 'POST /refunds',
      operation: 'create_refund',
      about: (input) => [input.refund_id, ...aboutPayment(input.payment_id)],
      handle: (input, _id, fault) => toRefundResponse(refunds.create(input, fault)),
    },
    {
      at: 'GET /refunds/:id',
      operation: 'get_refund',
      about: (_input, id) => [id, ...aboutPayment(hyperswitch.refunds.get(id)?.payment_id)],
      handle: (_input, id) => toRefundResponse(refunds.getOrThrow(id)),
    },
    {
      at: 'POST /refunds/list',
      operation: 'list_refunds',
      about: () => [],
      handle(input) {
        const { page, total } = listPage(hyperswitch.refunds.all(), input);
        return { count: page.length, total_count: total, data: page.map(toRefundResponse) };
      },
    },
    {
      at: 'GET /disputes/list',
      operation: 'list_disputes',
      about: () => [],
      handle: (input) => listPage(hyperswitch.disputes.all(), input).page,
    },
    {
      at: 'GET /disputes/:id',
      operation: 'get_dispute',
      about: (_input, id) => [id, ...aboutPayment(hyperswitch.disputes.get(id)?.payment_id)],
      handle: (_input, id) => disputes.getOrThrow(id),
    },
  ]);
}
