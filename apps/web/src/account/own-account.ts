import { useOutletContext } from 'react-router';
import type { Schemas } from 'veza/client';
import { hasCode, unwrap } from '../api/api-error';
import { api } from '../api/client';
import { type Account, endSession } from '../api/session';
import { emptyCart } from '../shop/cart/cart-store';

/** For the screens inside the account's layout, which only a signed-in user reaches. */
export const useOwnAccount = (): Account => useOutletContext<Account>();

export async function readSettings(): Promise<Schemas['UserSettingsView']> {
  return (await unwrap(api.GET('/api/v1/users/me/settings'))).settings;
}

/** The next person at this browser finds nothing of the last. */
export function forgetAccount(): void {
  emptyCart();
  endSession();
}

export async function signOut(): Promise<void> {
  try {
    await unwrap(api.POST('/api/v1/auth/logout'));
  } catch (error) {
    if (!hasCode(error, 'unauthorized')) throw error;
  }
  forgetAccount();
}
