import { createApiKey } from '../../harness/accounts.js';
import { keeps, on, spoils, users } from './route-case.js';

export const SIGN_IN_CASES = [
  keeps('POST /users/me/api-keys', users(201), () => ({ body: { name: 'Script', scopes: ['read'] } })),
  keeps('GET /users/me/api-keys', users()),
  spoils(
    'DELETE /users/me/api-keys/{id}',
    [401, 404, 404, 204, 404],
    on(async (scene) => createApiKey(await scene.owner(), ['read'])),
  ),
];

/** Closed to every API key, as is all under /admin. Any other route that takes a token goes by the key's scopes. */
export const SESSION_ONLY_ROUTES = [
  'POST /auth/password/change',
  'POST /auth/logout',
  'GET /auth/sessions',
  'DELETE /auth/sessions',
  'DELETE /auth/sessions/{id}',
  'GET /auth/two-factor',
  'POST /auth/two-factor/setup',
  'POST /auth/two-factor/enable',
  'POST /auth/two-factor/recovery-codes',
  'POST /auth/two-factor/disable',
  'POST /chat/token',
  'POST /users/me/api-keys',
  'GET /users/me/api-keys',
  'DELETE /users/me/api-keys/{id}',
  'GET /users/me/export',
  'DELETE /users/me',
  'POST /marketplace/seller/onboarding',
  'POST /webhook-endpoints',
  'GET /webhook-endpoints',
  'GET /webhook-endpoints/{id}',
  'PUT /webhook-endpoints/{id}',
  'DELETE /webhook-endpoints/{id}',
  'POST /webhook-endpoints/{id}/rotate-secret',
  'GET /webhook-endpoints/{id}/deliveries',
  'POST /webhook-endpoints/{id}/deliveries/{delivery_id}/resend',
];
