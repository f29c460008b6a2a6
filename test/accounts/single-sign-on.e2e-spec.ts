import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { type Browser, chromium } from 'playwright-core';
import { type Account, newCredentials, signIn, signInAdmin, signUp } from '../harness/accounts.js';
import { type Client, expectStatus } from '../harness/client.js';
import { IdentityProvider } from '../harness/identity-provider.js';
import { describeWith, programPath } from '../harness/services.js';
import { currentStep, totp } from '../harness/totp.js';
import { Veza } from '../harness/veza.js';
import { outcomeOf, race } from './fixtures.js';
import { mailTo, resetPassword } from './mailbox.js';

let provider: IdentityProvider;
let veza: Veza;
beforeAll(async () => {
  provider = await IdentityProvider.prepare();
  veza = await Veza.start(provider.settings);
  await provider.start(veza.url);
});
afterAll(() => {
  provider.stop();
  return veza.stop();
});

/** Someone whom the provider knows. */
function newPerson(claims: object = {}) {
  const person = { ...newCredentials(), subject: randomUUID() };
  const { email, username } = person;
  provider.claims.set(person.subject, { email, email_verified: true, preferred_username: username, ...claims });
  return person;
}

/** A browser, as far as cookies and redirects go. */
class Visitor {
  readonly cookies = new Map<string, string>();

  async call(method: string, url: string, body?: object, api: Client = veza.api) {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const answer = await api.call(method, url, body, { headers: { cookie } });
    for (const line of answer.headers.getSetCookie()) {
      const [, name, value] = /^(.*?)=([^;]*)/.exec(line)!;
      if (value) this.cookies.set(name!, value);
      else this.cookies.delete(name!);
    }
    return answer;
  }

  /** Signs in at the provider, and returns the callback's URL unopened. */
  async authorise(subject: string, start = `${veza.url}/api/v1/auth/oidc/start`) {
    let url = new URL(start);
    while (!url.pathname.endsWith('/callback')) {
      if (url.pathname.startsWith('/interaction/')) url.searchParams.set('login', subject);
      url = new URL((await this.call('GET', url.href)).headers.get('location')!, url);
    }
    return url.href;
  }

  async signOn(subject: string, returnTo?: string) {
    const query = returnTo ? `?return_to=${encodeURIComponent(returnTo)}` : '';
    return this.call('GET', await this.authorise(subject, `${veza.url}/api/v1/auth/oidc/start${query}`));
  }

  async authoriseLink({ api, password }: Account, subject: string) {
    const { authorization_url } = await expectStatus(200, this.call('POST', '/auth/oidc/link', { password }, api));
    return this.authorise(subject, authorization_url);
  }

  async link(account: Account, subject: string) {
    return this.call('GET', await this.authoriseLink(account, subject));
  }
}

const signOn = (subject: string, returnTo?: string) => new Visitor().signOn(subject, returnTo);
const link = (account: Account, subject: string) => new Visitor().link(account, subject);

async function enableTwoFactor({ api, password }: Account) {
  const { secret } = await expectStatus(200, api.post('/auth/two-factor/setup', { password }));
  const step = currentStep();
  const { recovery_codes } = await expectStatus(
    200,
    api.post('/auth/two-factor/enable', { totp_code: totp(secret, step) }),
  );
  return { totp_code: totp(secret, step + 1), recovery_code: recovery_codes[0] };
}

// First, while the server has not read the provider's metadata.
test('a provider that is down is named as the cause, at the start and at the callback', async () => {
  const whileDown = async (call: () => ReturnType<Client['get']>) => {
    provider.isDown = true;
    return outcomeOf(call()).finally(() => (provider.isDown = false));
  };
  expect((await veza.api.get('/auth/oidc')).body).toEqual({ oidc: { enabled: true } });
  expect(await whileDown(() => veza.api.get('/auth/oidc/start'))).toBe('503 oidc_unavailable');
  const visitor = new Visitor();
  const callback = await visitor.authorise(newPerson().subject);
  expect(await whileDown(() => visitor.call('GET', callback))).toBe('503 oidc_unavailable');
});

describeWith('chromium', 'in a browser', () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: programPath('chromium') });
  });
  afterAll(() => browser.close());

  test('a front end links an identity, and signs in with it and a second factor', async () => {
    const [account, { subject }] = [await signUp(veza), newPerson()];
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const post = (path: string, body: object, headers = {}) =>
      page.evaluate(
        async ({ url, init }) => (await fetch(url, { ...init, credentials: 'include' })).json() as Promise<any>,
        {
          url: `${veza.url}/api/v1${path}`,
          init: {
            method: 'POST',
            headers: { 'Content-Type': 'application/json', ...headers },
            body: JSON.stringify(body),
          },
        },
      );

    await page.goto(provider.appUrl);
    const input = { password: account.password, return_to: `${provider.appUrl}/linked` };
    const started = await post('/auth/oidc/link', input, { Authorization: `Bearer ${account.token}` });
    await page.goto(started.authorization_url);
    await page.getByLabel('Login').fill(subject);
    await page.getByRole('button').click();
    await page.waitForURL(input.return_to);

    const { totp_code } = await enableTwoFactor(account);
    // The provider remembers the user, and so sends the browser straight back.
    await page.goto(`${veza.url}/api/v1/auth/oidc/start?return_to=${provider.appUrl}/in`);
    expect(page.url()).toBe(`${provider.appUrl}/in`);
    expect((await post('/auth/oidc/login', {})).code).toBe('two_factor_required');
    const { user, csrf_token } = await post('/auth/oidc/login', { totp_code, session: 'cookie' });
    expect(user.id).toBe(account.id);
    expect((await post('/auth/refresh', {}, { 'X-CSRF-Token': csrf_token })).user.id).toBe(account.id);
  }, 180_000);
});

test('a new identity gets an account, which sets a password before it may unlink or leave', async () => {
  const { subject, email, username, password } = newPerson();
  const { user, access_token } = await expectStatus(200, signOn(subject));
  expect(user).toMatchObject({ email, username, email_verified: true, role: 'user' });
  let api = veza.api.as(access_token);
  const { identities, has_password } = (await api.get('/users/me/identities')).body;
  expect([identities, has_password]).toMatchObject([[{ issuer: provider.issuer, subject, email }], false]);
  expect((await api.get('/users/me/export')).body.export.data.sign_in.identities).toEqual(identities);
  expect(await outcomeOf(api.delete(`/users/me/identities/${identities[0].id}`))).toBe('409 last_login_method');
  expect(await outcomeOf(api.delete('/users/me', { password }))).toBe('403 password_not_set');
  expect(await outcomeOf(api.post('/auth/login', { email, password }))).toBe('401 invalid_credentials');

  await resetPassword(veza, { email, password });
  provider.claims.set(subject, { email: newCredentials().email });
  const again = await expectStatus(200, signOn(subject));
  expect(again.user).toMatchObject({ id: user.id, email });
  api = veza.api.as(again.access_token);
  await expectStatus(204, api.delete('/users/me', { password }));
  expect((await expectStatus(200, signOn(subject))).user.id).not.toBe(user.id);
});

test('claims count only as far as registration would take them', async () => {
  for (const email of [undefined, 'no address', 7]) {
    expect(await outcomeOf(signOn(newPerson({ email }).subject))).toBe('403 oidc_email_required');
  }
  for (const preferred_username of ['ADMIN', 'a\0<b>']) {
    const { user } = await expectStatus(200, signOn(newPerson({ preferred_username }).subject));
    expect(user.username).toMatch(/^user_[0-9a-f]{10}$/);
  }
});

test('whoever signs on first with an unverified address is out once its owner resets the password', async () => {
  const person = newPerson({ email_verified: false });
  expect((await expectStatus(200, signOn(person.subject))).user.email_verified).toBe(false);
  await mailTo(veza, person.email, 'Verify');
  await resetPassword(veza, person);
  expect(await outcomeOf(signOn(person.subject))).toBe('409 email_taken');
});

test('an existing account is linked by its signed-in owner, and never by its address', async () => {
  const [owner, other] = await Promise.all([signUp(veza), signUp(veza)]);
  const { subject } = newPerson({ email: owner.email });
  expect(await outcomeOf(signOn(subject))).toBe('409 email_taken');
  expect(await outcomeOf(owner.api.post('/auth/oidc/link', { password: 'wrong' }))).toBe('403 wrong_password');

  const [visitor, session] = [new Visitor(), await signIn(veza, owner)];
  const callback = await visitor.authoriseLink(session, subject);
  await session.api.post('/auth/logout');
  expect(await outcomeOf(visitor.call('GET', callback))).toBe('401 unauthorized');

  const { identity } = await expectStatus(201, link(owner, subject));
  expect((await expectStatus(201, link(owner, subject))).identity.id).toBe(identity.id);
  await mailTo(veza, owner.email, 'was linked');
  expect((await expectStatus(200, signOn(subject))).user.id).toBe(owner.id);
  expect(await outcomeOf(link(other, subject))).toBe('409 identity_taken');
  expect(await outcomeOf(link(owner, newPerson().subject))).toBe('409 identity_already_linked');

  const returned = new Visitor();
  await returned.signOn(subject, provider.appUrl);
  await expectStatus(204, owner.api.delete(`/users/me/identities/${identity.id}`));
  expect(await outcomeOf(returned.call('POST', '/auth/oidc/login'))).toBe('400 invalid_oidc_state');
  expect(await outcomeOf(signOn(subject))).toBe('409 email_taken');
});

test('two-factor login and suspensions apply', async () => {
  const [account, { subject }, visitor] = [await signUp(veza), newPerson(), new Visitor()];
  await expectStatus(201, link(account, subject));
  const { recovery_code } = await enableTwoFactor(account);
  const finish = (body: object) => outcomeOf(visitor.call('POST', '/auth/oidc/login', body));
  expect(await outcomeOf(visitor.signOn(subject))).toBe('401 two_factor_required');
  expect(await finish({ recovery_code: 'wrong' })).toBe('401 invalid_two_factor_code');
  expect(await outcomeOf(veza.api.post('/auth/oidc/login', { recovery_code }))).toBe('400 invalid_oidc_state');
  expect(await finish({ recovery_code })).toBe('200');

  await expectStatus(200, (await signInAdmin(veza)).api.put(`/admin/users/${account.id}/suspension`));
  expect(await outcomeOf(signOn(subject))).toBe('403 account_suspended');
});

test('a callback works only in the browser that started, with its own state, nonce and code', async () => {
  const [{ subject }, first, second] = [newPerson(), new Visitor(), new Visitor()];
  const [callback, other] = [new URL(await first.authorise(subject)), new URL(await second.authorise(subject))];
  expect(await outcomeOf(veza.api.get(callback.href))).toBe('400 invalid_oidc_state');
  expect(await outcomeOf(second.call('GET', callback.href))).toBe('400 invalid_oidc_state');
  for (const cookie of ['veza_oidc_flow=x', `veza_oidc_flow=${'x'.repeat(99)}`]) {
    expect(await outcomeOf(veza.api.get(callback.href, { headers: { cookie } }))).toBe('400 invalid_oidc_state');
  }
  other.searchParams.set('code', callback.searchParams.get('code')!);
  expect(await outcomeOf(second.call('GET', other.href))).toBe('401 oidc_failed');

  const third = new Visitor();
  const start = new URL((await third.call('GET', '/auth/oidc/start')).headers.get('location')!);
  start.searchParams.set('nonce', 'another');
  expect(await outcomeOf(third.call('GET', await third.authorise(subject, start.href)))).toBe('401 oidc_failed');
  expect(veza.server.child.output).not.toContain(callback.searchParams.get('code'));
});

test('`return_to` gets an error code or a login that works once, and never a token', async () => {
  const page = `${provider.appUrl}?next=1`;
  expect(await outcomeOf(veza.api.get(`/auth/oidc/start?return_to=${provider.issuer}`))).toBe('400 validation_failed');
  expect((await signOn('', page)).headers.get('location')).toBe(`${page}&oidc_error=oidc_denied`);
  const visitor = new Visitor();
  const { headers } = await visitor.signOn(newPerson().subject, `${page}&oidc_error=oidc_denied`);
  expect(headers.get('location')).toBe(page);
  expect(await race(3, () => visitor.call('POST', '/auth/oidc/login'))).toEqual({
    200: 1,
    '400 invalid_oidc_state': 2,
  });

  const asJson = await veza.api.get('/auth/oidc/start', { headers: { accept: 'application/json' } });
  expect(asJson.body.authorization_url).toContain(`${provider.issuer}/auth?`);
});

test('another replica finishes a sign-on, and makes no account while registration is closed', async () => {
  const replica = await veza.startServer({ PUBLIC_URL: veza.url, ACCOUNT_SIGNUP: 'closed', WORKER_ENABLE: 'false' });
  const finishThere = async (subject: string) => {
    const visitor = new Visitor();
    return outcomeOf(visitor.call('GET', (await visitor.authorise(subject)).replace(veza.url, replica.url)));
  };
  const { subject } = newPerson();
  expect(await finishThere(subject)).toBe('403 registration_closed');
  expect(await outcomeOf(replica.api.post('/auth/register', newCredentials()))).toBe('403 registration_closed');
  await expectStatus(200, signOn(subject));
  expect(await finishThere(subject)).toBe('200');
});
