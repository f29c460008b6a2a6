import { Problem } from '#libs/platform/http';

const DETAILS = {
  missing: 'Sign in, and send the access token as `Authorization: Bearer <token>`.',
  expired: 'The access token has expired. Get a new one from POST /auth/refresh.',
  revoked: 'The session of this access token has ended. Sign in again.',
  invalid: 'The access token is not valid. Send it as `Authorization: Bearer <token>`, or sign in again.',
  unknown_key: 'The API key is wrong or has been revoked, or its account is suspended.',
};

export class InvalidTokenError extends Problem {
  constructor(readonly reason: keyof typeof DETAILS) {
    super(401, 'unauthorized', DETAILS[reason]);
  }
}
