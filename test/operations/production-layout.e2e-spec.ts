import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { SMTPServer } from 'smtp-server';
import { newCredentials, signUp, signUpCreator } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { uploadTrack } from '../harness/audio.js';
import { startClamd } from '../harness/clamd.js';
import { eventually } from '../harness/eventually.js';
import { freePort } from '../harness/free-port.js';
import { describeWith, programPath } from '../harness/services.js';
import { Veza } from '../harness/veza.js';

const delivered: { to: string; isEncrypted: boolean }[] = [];
let relays = true;

// It offers STARTTLS with the library's self-signed certificate.
const smtp = new SMTPServer({
  authOptional: true,
  disableReverseLookup: true,
  closeTimeout: 100,
  onRcptTo: ({ address }, _session, done) =>
    done(relays ? null : Object.assign(new Error(`5.7.1 <${address}>: Relay access denied`), { responseCode: 554 })),
  onData(stream, { envelope, secure }, done) {
    delivered.push({ to: envelope.rcptTo[0]!.address, isEncrypted: secure });
    stream.resume().on('end', done);
  },
}).on('error', () => undefined);
const site = createServer((_request, response) => response.setHeader('Content-Type', 'text/html').end('<p>App'));

let veza: Veza;
let appUrl: string;
let apiUrl: string;
beforeAll(async () => {
  const [smtpPort, sitePort] = [await freePort(), await freePort()];
  await once(smtp.listen(smtpPort, '127.0.0.1'), 'listening');
  await once(site.listen(sitePort, '127.0.0.1'), 'listening');
  veza = await Veza.prepare();
  // Chromium resolves these names to loopback, and takes Secure cookies from them.
  appUrl = `http://app.veza.localhost:${sitePort}`;
  apiUrl = `http://api.veza.localhost:${veza.env.APP_PORT}`;
  await writeFile(join(veza.folder, '.env'), 'creator_signup=admin\nDEFAULT_DOWNLOADABLE=false\n');
  await veza.restart({
    APP_ENV: 'production',
    PATH: '',
    PUBLIC_URL: apiUrl,
    CORS_ALLOWED_ORIGINS: appUrl,
    SMTP_URL: `smtp://localhost:${smtpPort}`,
    DISABLE_RATE_LIMIT_FOR_TESTS: 'false',
    AUTH_RATE_LIMIT_REGISTRATIONS: '100',
    REQUIRE_VERIFIED_EMAIL: 'false',
    CLAMAV_REQUIRED: 'false',
  });
});
afterAll(async () => {
  await veza.stop();
  site.close().closeAllConnections();
  await new Promise<void>((resolve) => smtp.close(resolve));
});

const mailStatus = async () => (await veza.api.get('/status')).body.details.mail.status;

async function gauge(name: string) {
  const text = (await veza.api.get('/metrics')).bytes.toString();
  return Number(new RegExp(`^${name} (.+)$`, 'm').exec(text)![1]);
}

test.each(['Did you mean CREATOR_SIGNUP?', 'There is no ffmpeg on PATH'])('the start warns: %s', (text) =>
  eventually(() =>
    expect(veza.server.child.logs).toContainEqual(
      expect.objectContaining({ level: 'warn', msg: expect.stringContaining(text) }),
    ),
  ),
);

test('a mail server on this machine may have a self-signed certificate', async () => {
  const { email } = await signUp(veza);
  await eventually(() => expect(delivered).toContainEqual({ to: email, isEncrypted: true }));
  expect(await mailStatus()).toBe('up');
});

test('a refusal to relay is logged and reported, and the mail goes out once it is mended', async () => {
  relays = false;
  const { email } = await signUp(veza);
  await eventually(async () => expect(await mailStatus()).toBe('degraded'));
  await eventually(async () => expect(await gauge('veza_mail_failing_seconds')).toBeGreaterThan(0));
  await eventually(() => expect(veza.server.child.output).toContain('554 5.7.1 <[hidden]>: Relay access denied'));
  expect(veza.server.child.output).not.toContain(email);
  relays = true;
  await eventually(() => expect(delivered.map(({ to }) => to)).toContain(email), 60_000);
  await eventually(async () => expect(await mailStatus()).toBe('up'));
  await eventually(async () => expect(await gauge('veza_mail_failing_seconds')).toBe(0));
});

test('DEFAULT_DOWNLOADABLE decides only for an upload that does not say', async () => {
  const { api } = await signUpCreator(veza);
  const silent = await uploadTrack(api);
  expect(silent.downloadable).toBe(false);
  expect((await uploadTrack(api, { downloadable: 'true' })).downloadable).toBe(true);
  await expectStatus(403, (await signUp(veza)).api.get(`/tracks/${silent.id}/download`));
});

describeWith('clamd', 'the antivirus gauge', () => {
  test('follows clamd', async () => {
    expect(await gauge('veza_antivirus_up')).toBe(0);
    const clamd = await startClamd({ socket: veza.env.CLAMAV_ADDRESS });
    await eventually(async () => expect(await gauge('veza_antivirus_up')).toBe(1)).finally(() => clamd.stop());
  });
});

describeWith('chromium', 'a page on app. with the API on api.', () => {
  test('refreshes its cookie session after a reload, and loses it at logout', async () => {
    const { chromium } = await import('playwright-core');
    const browser = await chromium.launch({ executablePath: programPath('chromium') });
    try {
      const page = await browser.newPage();
      const post = (path: string, headers: Record<string, string>, body?: string) =>
        page.evaluate(
          async ({ url, ...init }) => {
            const response = await fetch(url, { method: 'POST', credentials: 'include', ...init });
            return { status: response.status, body: (await response.json()) as any };
          },
          { url: `${apiUrl}/api/v1/auth/${path}`, headers, body },
        );
      await page.goto(appUrl);
      const registration = JSON.stringify({ ...newCredentials(), session: 'cookie' });
      expect((await post('register', { 'Content-Type': 'application/json' }, registration)).status).toBe(201);
      await page.reload();
      const [, csrfToken] = /^veza_csrf=([\w-]+)$/.exec(await page.evaluate<string>('document.cookie'))!;
      expect((await post('refresh', {})).status).toBe(403);
      const refreshed = await post('refresh', { 'X-CSRF-Token': csrfToken! });
      expect(refreshed.status).toBe(200);
      expect((await page.context().cookies(`${appUrl}/api/v1/auth`)).map(({ name }) => name)).not.toContain(
        'veza_refresh',
      );
      await post('logout', { Authorization: `Bearer ${refreshed.body.access_token}` });
      expect(await page.context().cookies()).toEqual([]);
    } finally {
      await browser.close();
    }
  });
});
