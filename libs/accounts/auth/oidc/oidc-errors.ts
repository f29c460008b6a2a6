import { Problem } from '#libs/platform/http';

const ERRORS = {
  invalid_oidc_state: [400, 'This sign-in was not started in this browser, has expired or is over. Start it again.'],
  oidc_denied: [401, 'The identity provider did not sign you in.'],
  oidc_failed: [401, "The identity provider's answer could not be verified. Start again, or ask an admin."],
  oidc_email_required: [403, 'The identity provider gave no usable email address, which a new account needs.'],
  oidc_disabled: [404, 'Single sign-on is not set up here.'],
  identity_taken: [409, 'That identity is linked to another account.'],
  identity_already_linked: [409, 'The account has an identity at this provider. Unlink it first.'],
  last_login_method: [409, 'The account has no password. Set one with POST /auth/password/reset-request first.'],
  oidc_unavailable: [503, 'The identity provider cannot be reached. Try again shortly, or sign in with a password.'],
} as const;

type Code = keyof typeof ERRORS;

export function oidcProblem(code: Code, cause?: unknown): Problem {
  const [status, detail] = ERRORS[code];
  return new Problem(status, code, detail, { cause });
}

/** The `errors` of a route: these codes, and `others`. */
export function oidcErrors(
  codes: Code[],
  others: Record<number, Record<string, string>> = {},
): Record<number, Record<string, string>> {
  const errors = { ...others };
  for (const code of codes) {
    const [status, detail] = ERRORS[code];
    errors[status] = { ...errors[status], [code]: detail };
  }
  return errors;
}
