import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { type ParsedMail, simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { newCredentials, signIn, signUp } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { freePort } from '../harness/free-port.js';
import { describeWith, programPath } from '../harness/services.js';
import { Veza } from '../harness/veza.js';
import { outcomeOf, race } from './fixtures.js';

const inbox: { to: string; mail: ParsedMail }[] = [];
/** By recipient, the SMTP statuses with which to refuse the next deliveries. */
const refusals = new Map<string, number[]>();

const smtp = new SMTPServer({
  disabledCommands: ['STARTTLS'],
  allowInsecureAuth: true,
  disableReverseLookup: true,
  closeTimeout: 100,
  onAuth: ({ username, password }, _session, done) =>
    username === 'veza' && password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong login')),
  onRcptTo({ address }, _session, done) {
    const responseCode = refusals.get(address)?.shift();
    done(responseCode ? Object.assign(new Error('Refused'), { responseCode }) : null);
  },
  onData(stream, { envelope }, done) {
    simpleParser(stream).then((mail) => {
      inbox.push(...envelope.rcptTo.map(({ address }) => ({ to: address, mail })));
      done();
    }, done);
  },
}).on('error', () => undefined);

let veza: Veza;
beforeAll(async () => {
  const port = await freePort();
  await once(smtp.listen(port, '127.0.0.1'), 'listening');
  veza = await Veza.start({
    SMTP_URL: `smtp://veza:p%40ss@127.0.0.1:${port}`,
    MAIL_FROM: 'Veza <accounts@example.com>',
    REQUIRE_VERIFIED_EMAIL: 'true',
  });
});
afterAll(async () => {
  await veza.stop();
  await new Promise<void>((resolve) => smtp.close(resolve));
});

/** Takes the message out of the inbox. */
function receive(address: string, subject: string) {
  return eventually(() => {
    const index = inbox.findIndex(({ to, mail }) => to === address && mail.subject!.startsWith(subject));
    expect(index).not.toBe(-1);
    return inbox.splice(index, 1)[0]!.mail;
  });
}

const linkIn = (mail: ParsedMail) => /^http\S+$/m.exec(mail.text!)![0];
const tokenIn = (mail: ParsedMail) => new URL(linkIn(mail)).searchParams.get('token')!;
const verify = (token: string) => veza.api.post('/auth/verify-email', { token });
const reset = (token: string, password = 'a newer password') =>
  veza.api.post('/auth/password/reset', { token, password });

async function requestReset(email: string) {
  await expectStatus(200, veza.api.post('/auth/password/reset-request', { email }));
  return receive(email, 'Reset');
}

function allMailSent() {
  const waiting = `SELECT FROM pgboss.job WHERE name LIKE 'send-account-%' AND state <> 'completed'`;
  return eventually(async () => expect(await veza.database.query(waiting)).toEqual([]));
}

test('registering sends a link, as text and HTML, that verifies the address once', async () => {
  const { api, email } = await signUp(veza);
  const mail = await receive(email, 'Verify');
  expect(mail.from?.value).toEqual([{ name: 'Veza', address: 'accounts@example.com' }]);
  expect(mail.html).toContain(`href="${linkIn(mail)}"`);
  expect(mail.text).toContain('within 1 day');

  expect((await veza.api.get(linkIn(mail))).headers.get('content-type')).toContain('text/html');
  expect((await api.get('/auth/me')).body.user.email_verified).toBe(false);
  expect(await race(4, () => verify(tokenIn(mail)))).toEqual({ 200: 1, '400 invalid_token': 3 });
  expect((await api.get('/auth/me')).body.user.email_verified).toBe(true);
});

test('uploading, selling and buying wait for the verification', async () => {
  const { api, email } = await signUp(veza);
  await expectStatus(200, api.post('/users/me/creator'));
  const outcomes = () =>
    Promise.all(
      ['/tracks', '/marketplace/products', '/marketplace/orders'].map((path) => outcomeOf(api.post(path, {}))),
    );
  expect(await outcomes()).toEqual(Array(3).fill('403 email_not_verified'));
  await expectStatus(200, verify(tokenIn(await receive(email, 'Verify'))));
  expect(await outcomes()).toEqual(['415 unsupported_media_type', '400 validation_failed', '400 validation_failed']);
});

test('two-factor login waits for it too, so that nobody can bar an address from its holder', async () => {
  const { api, password } = await signUp(veza);
  expect(await outcomeOf(api.post('/auth/two-factor/setup', { password }))).toBe('403 email_not_verified');
});

test('a reset sets the password once, ends every session and link, and tells the owner', async () => {
  const account = await signUp(veza);
  const [earlier, later] = [tokenIn(await requestReset(account.email)), tokenIn(await requestReset(account.email))];
  expect(await outcomeOf(reset(earlier, 'short'))).toBe('400 validation_failed');
  expect(await race(3, () => reset(earlier))).toEqual({ 200: 1, '400 invalid_token': 2 });
  expect(await outcomeOf(reset(later))).toBe('400 invalid_token');
  expect(await outcomeOf(account.api.get('/auth/me'))).toBe('401 unauthorized');
  expect((await veza.api.post('/auth/refresh', { refresh_token: account.refreshToken })).status).toBe(401);
  await expect(signIn(veza, account)).rejects.toThrow('invalid_credentials');
  await signIn(veza, { ...account, password: 'a newer password' });
  await receive(account.email, 'Your password');
});

test('a token serves only its purpose, only until it expires, and is kept nowhere in clear', async () => {
  const { id, email } = await signUp(veza);
  const [forVerifying, forReset] = [tokenIn(await receive(email, 'Verify')), tokenIn(await requestReset(email))];
  expect(await outcomeOf(reset(forVerifying))).toBe('400 invalid_token');
  expect(await outcomeOf(verify(forReset))).toBe('400 invalid_token');
  const rows = await veza.database.query(
    `SELECT j::text FROM pgboss.job j UNION ALL SELECT encode(hash, 'escape') FROM mail_tokens`,
  );
  expect(JSON.stringify(rows) + veza.server.child.output).not.toMatch(new RegExp(`${forVerifying}|${forReset}`));

  const age = (interval: string) =>
    veza.database.query('UPDATE mail_tokens SET expires_at = expires_at - $2::interval WHERE user_id = $1', [
      id,
      interval,
    ]);
  await age('61 minutes');
  expect(await outcomeOf(reset(forReset))).toBe('400 invalid_token');
  await age('23 hours');
  expect(await outcomeOf(verify(forVerifying))).toBe('400 invalid_token');
});

test('changing the password voids a reset link', async () => {
  const { api, email, password } = await signUp(veza);
  const token = tokenIn(await requestReset(email));
  await expectStatus(
    200,
    api.post('/auth/password/change', { current_password: password, new_password: 'another one' }),
  );
  expect(await outcomeOf(reset(token))).toBe('400 invalid_token');
});

test.each([
  ['/auth/resend-verification', 'Verify'],
  ['/auth/password/reset-request', 'Reset'],
])('%s answers alike for any address, and mails only the one on record', async (path, subject) => {
  const { email } = await signUp(veza);
  await receive(email, 'Verify');
  const known = await veza.api.post(path, { email: ` ${email.toUpperCase()} ` });
  const unknown = await veza.api.post(path, { email: 'nobody@example.com' });
  expect([unknown.status, unknown.body]).toEqual([200, known.body]);
  await receive(email, subject);
  await allMailSent();
  expect(inbox.map(({ to }) => to)).not.toContain('nobody@example.com');
});

test('a verified address gets no further verification mail', async () => {
  const { email } = await signUp(veza);
  await expectStatus(200, verify(tokenIn(await receive(email, 'Verify'))));
  await expectStatus(200, veza.api.post('/auth/resend-verification', { email }));
  await allMailSent();
  expect(inbox.map(({ to }) => to)).not.toContain(email);
});

test('a mail that the server defers is sent again, and one that it refuses for good is not', async () => {
  const [deferred, refused] = [newCredentials().email, newCredentials().email];
  refusals.set(deferred, [451]).set(refused, [550]);
  await signUp(veza, { email: deferred });
  await signUp(veza, { email: refused });
  await expectStatus(200, verify(tokenIn(await receive(deferred, 'Verify'))));
  await allMailSent();
  expect(inbox.map(({ to }) => to)).not.toContain(refused);
});

test('in development mail is a file, its link is in the log, and ACCOUNT_PAGES_URL says where it leads', async () => {
  const local = await Veza.start({ APP_ENV: 'development', ACCOUNT_PAGES_URL: 'https://app.example.com/account' });
  try {
    await signUp(local);
    await eventually(() =>
      expect(local.server.child.output).toContain('https://app.example.com/account/verify-email?token='),
    );
    const [file] = await readdir(join(local.folder, 'mail'));
    expect(file).toMatch(/\.eml$/);
    const mail = await simpleParser(await readFile(join(local.folder, 'mail', file!)));
    expect(local.server.child.output).toContain(linkIn(mail));
    await expectStatus(200, local.api.post('/auth/verify-email', { token: tokenIn(mail) }));
  } finally {
    await local.stop();
  }
});

describeWith('chromium', 'in a browser', () => {
  test('the links in the mails verify the address and set a new password', async () => {
    const account = await signUp(veza);
    const { chromium } = await import('playwright-core');
    const browser = await chromium.launch({ executablePath: programPath('chromium') });
    try {
      const page = await browser.newPage();
      await page.goto(linkIn(await receive(account.email, 'Verify')));
      await page.getByRole('button').click();
      await page.getByText('Your email address is verified.').waitFor();
      expect((await account.api.get('/auth/me')).body.user.email_verified).toBe(true);

      await page.goto(linkIn(await requestReset(account.email)));
      await page.getByLabel('New password').fill('typed in a browser');
      await page.getByRole('button').click();
      await page.getByText('Your password is set.').waitFor();
      expect((await signIn(veza, { ...account, password: 'typed in a browser' })).id).toBe(account.id);
    } finally {
      await browser.close();
    }
  });
});
