import { randomBytes } from 'node:crypto';
import { type Client, expectStatus } from './client.js';
import { ADMIN } from './veza.js';

export interface Account {
  id: string;
  email: string;
  username: string;
  password: string;
  token: string;
  refreshToken: string;
  /** Signed in as this account. */
  api: Client;
}

/** A Veza, or one of its replicas. */
interface Target {
  api: Client;
}

interface Credentials {
  email: string;
  password: string;
}

function accountOf({ api }: Target, password: string, { user, access_token, refresh_token }: any): Account {
  const { id, email, username } = user;
  return { id, email, username, password, token: access_token, refreshToken: refresh_token, api: api.as(access_token) };
}

export function newCredentials() {
  const username = `user_${randomBytes(6).toString('hex')}`;
  return { email: `${username}@example.com`, username, password: 'a password for tests' };
}

export async function signUp(veza: Target, fields: Partial<Credentials & { username: string }> = {}) {
  const input = { ...newCredentials(), ...fields };
  return accountOf(veza, input.password, await expectStatus(201, veza.api.post('/auth/register', input)));
}

export async function signUpCreator(veza: Target, fields: Parameters<typeof signUp>[1] = {}) {
  const account = await signUp(veza, fields);
  await expectStatus(200, account.api.post('/users/me/creator'));
  return account;
}

/** A further session of an account. */
export async function signIn(veza: Target, { email, password }: Credentials) {
  return accountOf(veza, password, await expectStatus(200, veza.api.post('/auth/login', { email, password })));
}

export function signInAdmin(veza: Target) {
  return signIn(veza, ADMIN);
}

/** A new API key of the account, with a client that sends it. */
export async function createApiKey({ api }: Target, scopes: string[]) {
  const { id, secret } = (await expectStatus(201, api.post('/users/me/api-keys', { name: 'Test', scopes }))).api_key;
  return { id: id as string, secret: secret as string, api: api.as(secret) };
}
