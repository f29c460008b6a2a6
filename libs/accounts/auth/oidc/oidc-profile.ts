import type { Type } from '@nestjs/common';
import { parseInput, Problem } from '#libs/platform/http';
import { EmailInput } from '../credentials/credentials-input.dto.js';
import { UsernameQuery } from '../login/login.dto.js';
import { oidcProblem } from './oidc-errors.js';

/** What the identity provider says of the person who signed in there. */
export interface OidcProfile {
  issuer: string;
  subject: string;
  email: string | null;
  emailVerified: boolean;
  username: string | null;
}

const USABLE_SUBJECT = /^\P{C}{1,255}$/u;

function parseIfValid<Input extends object>(type: Type<Input>, fields: object): Input | undefined {
  try {
    return parseInput(type, fields, 'json');
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

/** Users write their own claims at many providers, so an address or a name counts only if registration would take it. */
export function toOidcProfile(issuer: string, claims: { sub: string } & Record<string, unknown>): OidcProfile {
  if (!USABLE_SUBJECT.test(claims.sub)) throw oidcProblem('oidc_failed');
  const email = parseIfValid(EmailInput, { email: claims.email })?.email ?? null;
  return {
    issuer,
    subject: claims.sub,
    email,
    emailVerified: email !== null && (claims.email_verified === true || claims.email_verified === 'true'),
    username: parseIfValid(UsernameQuery, { username: claims.preferred_username })?.username ?? null,
  };
}
