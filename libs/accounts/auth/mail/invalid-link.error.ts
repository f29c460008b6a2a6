import { Problem } from '#libs/platform/http';

export const INVALID_TOKEN = { 400: { invalid_token: 'The token is wrong, has expired or has been used.' } };

export function invalidToken(): Problem {
  return new Problem(400, 'invalid_token', 'This link is wrong, has expired or has been used. Ask for a new one.');
}
