import { randomUUID } from 'node:crypto';
import { claimsOf } from '../../accounts/fixtures.js';
import { newCredentials } from '../../harness/accounts.js';
import { pictureForm } from '../../harness/pictures.js';
import { admins, anyone, hiddenOwners, keeps, on, owners, spoils, users } from './route-case.js';
import type { Scene } from './scene.js';

const { password } = newCredentials();
const withPassword = () => ({ body: { password } });
const ownerId = on((scene) => scene.owner());
const ownerEmail = async (scene: Scene) => ({ body: { email: (await scene.owner()).email } });
const endpointId = on((scene) => scene.endpoint());

export const ACCOUNT_CASES = [
  keeps('POST /auth/register', anyone(201), () => ({ body: newCredentials() })),
  keeps('POST /auth/login', anyone(), async (scene) => ({ body: { email: (await scene.owner()).email, password } })),
  spoils('POST /auth/refresh', anyone(), async (scene) => ({
    body: { refresh_token: (await scene.owner()).refreshToken },
  })),
  keeps('GET /auth/check-username', anyone(), () => ({ query: 'username=free' })),
  keeps('GET /auth/verify-email', anyone()),
  keeps('GET /auth/reset-password', anyone()),
  // No role stands in for the token from the mail.
  keeps('POST /auth/verify-email', anyone(400), () => ({ body: { token: 'unknown' } })),
  keeps('POST /auth/password/reset', anyone(400), () => ({ body: { token: 'unknown', password } })),
  keeps('POST /auth/resend-verification', anyone(), ownerEmail),
  keeps('POST /auth/password/reset-request', anyone(), ownerEmail),
  spoils('POST /auth/password/change', users(), () => ({
    body: { current_password: password, new_password: password },
  })),
  keeps('GET /auth/me', users()),
  spoils('POST /auth/logout', users()),
  keeps('GET /auth/sessions', users()),
  keeps('DELETE /auth/sessions', users(204)),
  spoils('DELETE /auth/sessions/{id}', [401, 404, 404, 204, 404], async (scene) => ({
    params: [claimsOf((await scene.owner()).token).sid],
  })),
  keeps('GET /auth/two-factor', users()),
  keeps('POST /auth/two-factor/setup', users(), withPassword),
  spoils('POST /auth/two-factor/enable', users(409), () => ({ body: { totp_code: '123456' } })),
  keeps('POST /auth/two-factor/recovery-codes', users(409), withPassword),
  keeps('POST /auth/two-factor/disable', users(409), withPassword),
  keeps('POST /chat/token', users()),

  keeps('GET /users/{id}', anyone(), ownerId),
  keeps('GET /users/by-username/{username}', anyone(), async (scene) => ({ params: [(await scene.owner()).username] })),
  spoils('PUT /users/{id}', owners(), async (scene) => ({ ...(await ownerId(scene)), body: { bio: 'New' } })),
  keeps('GET /users/{id}/completion', owners(), ownerId),
  spoils('POST /users/me/creator', users()),
  keeps('GET /users/me/settings', users()),
  spoils('PUT /users/me/settings', users(), () => ({ body: { theme: 'dark' } })),
  keeps('PUT /users/me/avatar', users(), () => ({ body: pictureForm() })),
  keeps('DELETE /users/me/avatar', users(204)),
  spoils('GET /users/{id}/avatar', anyone(), async (scene) => {
    const { id, api } = await scene.owner();
    await api.put('/users/me/avatar', pictureForm());
    return { params: [id] };
  }),
  keeps('GET /users/me/export', users()),
  spoils('DELETE /users/me', users(204), withPassword),

  keeps('GET /users/me/storage', users()),
  keeps('GET /admin/users', admins()),
  keeps('GET /admin/users/{id}', admins(), ownerId),
  spoils('PUT /admin/users/{id}/role', admins(), async (scene) => ({
    ...(await ownerId(scene)),
    body: { role: 'label' },
  })),
  spoils('PUT /admin/users/{id}/suspension', admins(), ownerId),
  keeps('DELETE /admin/users/{id}/suspension', admins(204), ownerId),
  keeps('DELETE /admin/users/{id}/two-factor', admins(204), ownerId),
  spoils('DELETE /admin/users/{id}', admins(204), ownerId),
  keeps('GET /admin/audit/logs', admins()),
  keeps('GET /admin/audit/stats', admins()),
  keeps('GET /admin/audit/suspicious', admins()),
];

export const OPERATIONS_CASES = [
  ...['/health', '/healthz', '/readyz', '/status'].map((path) => keeps(`GET ${path}`, anyone())),
  // METRICS_TOKEN is set, and no role stands in for it.
  keeps('GET /metrics', anyone(401)),
  keeps('GET /admin/debug/pprof/profile', admins(), () => ({ query: 'seconds=1' })),
  keeps('GET /admin/debug/pprof/heap', admins(), () => ({ query: 'seconds=1' })),

  spoils('POST /webhook-endpoints', users(201), (scene) => ({
    body: { url: `${scene.site.receiver.url}/${randomUUID()}`, events: ['*'] },
  })),
  keeps('GET /webhook-endpoints', users()),
  keeps('GET /webhook-endpoints/{id}', hiddenOwners(), endpointId),
  spoils('PUT /webhook-endpoints/{id}', hiddenOwners(), async (scene) => ({
    ...(await endpointId(scene)),
    body: { status: 'disabled' },
  })),
  keeps('POST /webhook-endpoints/{id}/rotate-secret', hiddenOwners(), endpointId),
  spoils('DELETE /webhook-endpoints/{id}', hiddenOwners(204), endpointId),
  keeps('GET /webhook-endpoints/{id}/deliveries', hiddenOwners(), endpointId),
  spoils('POST /webhook-endpoints/{id}/deliveries/{delivery_id}/resend', hiddenOwners(), async (scene) => ({
    params: [(await scene.endpoint()).id, await scene.delivery()],
  })),
];
