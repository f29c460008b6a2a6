import { randomUUID } from 'node:crypto';
import { createApiKey, newCredentials } from '../../harness/accounts.js';
import { anyone, keeps, on, spoils, users } from './route-case.js';

const { password } = newCredentials();

export const SIGN_IN_CASES = [
  keeps('POST /users/me/api-keys', users(201), () => ({ body: { name: 'Script', scopes: ['read'] } })),
  keeps('GET /users/me/api-keys', users()),
  spoils(
    'DELETE /users/me/api-keys/{id}',
    [401, 404, 404, 204, 404],
    on(async (scene) => createApiKey(await scene.owner(), ['read'])),
  ),

  keeps('POST /auth/email/change', users(), () => ({ body: { email: newCredentials().email, password } })),
  keeps('GET /auth/confirm-email', anyone()),
  keeps('POST /auth/email/confirm', anyone(400), () => ({ body: { token: 'unknown' } })),

  // Single sign-on is off here, and no role stands in for its cookies.
  keeps('GET /auth/oidc', anyone()),
  keeps('GET /auth/oidc/start', anyone(404)),
  keeps('POST /auth/oidc/link', users(404), () => ({ body: { password } })),
  keeps('GET /auth/oidc/callback', anyone(400), () => ({ query: 'code=unknown&state=unknown' })),
  keeps('POST /auth/oidc/login', anyone(400), () => ({ body: {} })),
  keeps('GET /users/me/identities', users()),
  spoils('DELETE /users/me/identities/{id}', [401, 404, 404, 204, 404], async (scene) => {
    const id = randomUUID();
    await scene.site.veza.database.query(
      'INSERT INTO oidc_identities (id, user_id, issuer, subject, email_verified) VALUES ($1, $2, $3, $3, false)',
      [id, (await scene.owner()).id, `https://${id}.example`],
    );
    return { params: [id] };
  }),
];

/** Closed to every API key, as is all under /admin. Any other route that takes a token goes by the key's scopes. */
export const SESSION_ONLY_ROUTES = [
  'POST /auth/password/change',
  'POST /auth/email/change',
  'POST /auth/oidc/link',
  'GET /users/me/identities',
  'DELETE /users/me/identities/{id}',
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
  'PUT /tracks/{id}/splits',
  'POST /tracks/{id}/splits/accept',
  'POST /webhook-endpoints',
  'GET /webhook-endpoints',
  'GET /webhook-endpoints/{id}',
  'PUT /webhook-endpoints/{id}',
  'DELETE /webhook-endpoints/{id}',
  'POST /webhook-endpoints/{id}/rotate-secret',
  'GET /webhook-endpoints/{id}/deliveries',
  'POST /webhook-endpoints/{id}/deliveries/{delivery_id}/resend',
];
