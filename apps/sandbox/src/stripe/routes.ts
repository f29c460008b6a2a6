import type { Protocol } from '../faults/gateway.js';
import type { Route } from '../http/route.js';
import type { SandboxServices } from '../services.js';
import { stripeError } from './errors.js';
import { type Form, readMetadata } from './form.js';

function protocol({ storedSettings, idempotency }: SandboxServices): Protocol<Form> {
  return {
    apiKey: storedSettings.secrets.STRIPE_SECRET_KEY,
    readApiKey: ({ headers }) => headers.authorization?.replace(/^Bearer /, ''),
    readInput: ({ query, body }) => Object.fromEntries([...query, ...new URLSearchParams(body)]),
    run: (...call) => idempotency.runOnce(...call),
    error({ status, code, message = `The sandbox answers ${status}` }) {
      if (status > 500) return { status, headers: { 'content-type': 'text/plain' }, body: message };
      return stripeError(status, code, status === 401 ? 'The API key is missing or wrong' : message).reply;
    },
  };
}

export function stripeRoutes(services: SandboxServices): Route[] {
  const { gateway, platform, accounts, transfers } = services;
  const references = (form: Form): string[] => Object.values(readMetadata(form));
  const aboutTransfers = (form: Form): unknown[] => [
    ...references(form),
    form.transfer_group,
    ...(form.destination ? accounts.relatedIds(form.destination) : []),
  ];
  return gateway.routes(protocol(services), [
    { at: 'GET /v1/account', operation: 'get_platform', about: () => [], handle: () => platform.toResponse() },
    {
      at: 'POST /v1/accounts',
      operation: 'create_account',
      about: (form) => [...references(form), form.email],
      handle: (form) => accounts.create(form),
    },
    {
      at: 'GET /v1/accounts/:id',
      operation: 'get_account',
      about: (_form, id) => accounts.relatedIds(id),
      handle: (_form, id) => accounts.getOrThrow(id),
    },
    {
      at: 'POST /v1/account_links',
      operation: 'create_account_link',
      about: (form) => accounts.relatedIds(form.account ?? ''),
      handle: (form) => accounts.createLink(form),
    },
    {
      at: 'POST /v1/transfers',
      operation: 'create_transfer',
      about: aboutTransfers,
      handle: (form) => transfers.create(form),
    },
    {
      at: 'GET /v1/transfers',
      operation: 'list_transfers',
      about: aboutTransfers,
      handle: (form) => transfers.list(form),
    },
    {
      at: 'POST /v1/transfers/:id/reversals',
      operation: 'create_reversal',
      about: (form, id) => [...references(form), ...transfers.relatedIds(id)],
      handle: (form, id) => transfers.reverse(id, form),
    },
    {
      at: 'GET /v1/transfers/:id/reversals',
      operation: 'list_reversals',
      about: (_form, id) => transfers.relatedIds(id),
      handle: (form, id) => transfers.listReversals(id, form),
    },
  ]);
}
