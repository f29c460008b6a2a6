import { useSyncExternalStore } from 'react';
import { createVezaClient, type Schemas } from 'veza/client';
import { SERVER_URL } from '../page';
import { ApiError, unwrap } from './api-error';
import { queryClient } from './query-client';

export type Account = Schemas['AccountView'];

const RENEW_EARLY_MS = 20_000;

const withoutToken = createVezaClient({ baseUrl: SERVER_URL });
const listeners = new Set<() => void>();

// The access token lives only here. The refresh token is in a cookie that scripts cannot read.
let token: { value: string; renewAt: number } | undefined;
let account: Account | undefined;
let renewal: Promise<void> | undefined;

const csrfToken = (): string | undefined => /(?:^|; )veza_csrf=([^;]+)/.exec(document.cookie)?.[1];

/** Also for a changed profile or role. */
export function setAccount(next: Account | undefined): void {
  const isSomeoneElse = next?.id !== account?.id;
  account = next;
  if (isSomeoneElse) queryClient.clear();
  for (const listener of listeners) listener();
}

/** Takes the answer of a login or registration that was made with `session: 'cookie'`. */
export function startSession({ user, access_token: value, expires_in: seconds }: Schemas['TokensView']): void {
  token = { value, renewAt: Date.now() + Math.max(seconds * 500, seconds * 1000 - RENEW_EARLY_MS) };
  setAccount(user);
}

/** Forgets the session in this tab. The server is told by the caller. */
export function endSession(): void {
  token = undefined;
  setAccount(undefined);
}

async function refresh(): Promise<void> {
  const csrf = csrfToken();
  if (!csrf) {
    endSession();
    return;
  }
  try {
    startSession(
      await unwrap(
        withoutToken.POST('/api/v1/auth/refresh', { params: { header: { 'X-CSRF-Token': csrf } }, body: {} }),
      ),
    );
  } catch (error) {
    // An outage or a rate limit does not end the session.
    if (!(error instanceof ApiError) || error.status === 429 || error.status >= 500) throw error;
    endSession();
  }
}

/** Requests that meet an old token at the same time share one refresh. */
export function renewSession(): Promise<void> {
  return (renewal ??= refresh().finally(() => (renewal = undefined)));
}

export function restoreSession(): Promise<void> {
  return renewSession().catch(() => undefined);
}

export async function accessToken(): Promise<string | undefined> {
  if (token && Date.now() > token.renewAt) await renewSession();
  return token?.value;
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Undefined for a visitor. */
export function useAccount(): Account | undefined {
  return useSyncExternalStore(subscribe, () => account);
}
