import type { OperationObject } from '@nestjs/swagger';

/** `{ status: { code: cause } }` */
export type Errors = Record<string, Record<string, string>>;

const ANY_ROUTE: Errors = {
  400: {
    validation_failed: 'A field is missing or wrong; `errors` names it.',
    malformed_request: 'The URL or the body cannot be read.',
  },
  429: { rate_limited: 'Too many requests; wait for `Retry-After` seconds.' },
  500: { internal_error: 'A fault on our side.' },
  503: {
    service_unavailable: 'A service that the route needs is away; wait for `Retry-After` seconds.',
    handler_timeout: 'No answer within HANDLER_TIMEOUT; the request may still take effect.',
  },
};

const WITH_BODY: Errors = {
  413: { body_too_large: 'The body is over the limit.' },
  415: { unsupported_media_type: 'The body is not of the type that the route takes.' },
};

const WITH_PATH_PARAMETER: Errors = { 404: { not_found: 'The object is missing, or hidden from the caller.' } };

const WITH_TOKEN: Errors = { 401: { unauthorized: 'The access token is missing, expired or revoked.' } };

const WITH_API_KEY: Errors = { 403: { insufficient_scope: "The API key's scopes do not cover this." } };

const SESSION_ONLY: Errors = { 403: { session_required: 'An API key cannot do this.' } };

const RESTRICTED: Errors = { 403: { forbidden: 'The caller may not do this.' } };

const NEEDS_VERIFIED_EMAIL: Errors = { 403: { email_not_verified: "The caller's address is not verified yet." } };

/** The route's own errors, plus those that the guards and validation can return. */
export function collectErrors(method: string, operation: OperationObject, access: string, own: Errors): Errors {
  const takesToken = access !== 'signed' && access !== 'tokenless';
  const groups = [
    ANY_ROUTE,
    method !== 'get' && method !== 'head' && WITH_BODY,
    operation.parameters?.some((parameter) => 'in' in parameter && parameter.in === 'path') && WITH_PATH_PARAMETER,
    takesToken && WITH_TOKEN,
    ['creator', 'owner', 'admin'].includes(access) && RESTRICTED,
    'x-verified-email' in operation && NEEDS_VERIFIED_EMAIL,
    own,
    takesToken && (access === 'admin' || 'x-session-only' in operation ? SESSION_ONLY : WITH_API_KEY),
  ];
  const errors: Errors = {};
  for (const [status, causes] of groups.flatMap((group) => Object.entries(group || {}))) {
    errors[status] = { ...errors[status], ...causes };
  }
  return errors;
}
