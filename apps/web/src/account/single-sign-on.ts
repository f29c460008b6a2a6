import { useQuery } from '@tanstack/react-query';
import { useSearchParams } from 'react-router';
import { unwrap } from '../api/api-error';
import { api } from '../api/client';

const ERRORS = new Map([
  ['invalid_oidc_state', 'That sign-in took too long, or began in another browser. Please start again.'],
  ['oidc_denied', 'The sign-in was refused or called off at your provider.'],
  ['oidc_email_required', 'Your provider gave no email address, which a new account needs.'],
  ['registration_closed', 'This site takes no new accounts.'],
  ['account_suspended', 'This account is suspended.'],
  ['email_taken', 'Your address has an account already. Sign in with its password, and link it under Security.'],
  ['identity_taken', 'That identity is linked to another account.'],
  ['identity_already_linked', 'Your account is linked to another identity. Unlink that one first.'],
  ['oidc_unavailable', 'The sign-on provider cannot be reached. Passwords still work.'],
]);

export function useHasSingleSignOn(): boolean {
  const query = useQuery({ queryKey: ['oidc'], queryFn: () => unwrap(api.GET('/api/v1/auth/oidc')) });
  return query.data?.oidc.enabled ?? false;
}

/** What went wrong at the provider, on the page that it sends the browser back to. */
export function useSingleSignOnError(): Error | undefined {
  const code = useSearchParams()[0].get('oidc_error');
  return code === null ? undefined : new Error(ERRORS.get(code) ?? 'Single sign-on did not work. Please try again.');
}
