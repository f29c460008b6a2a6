import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { mkdtemp, readFile, writeFile } from 'node:fs/promises';
import { createServer, type IncomingMessage } from 'node:http';
import { request, type RequestOptions } from 'node:https';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { newCredentials, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadForm } from '../harness/audio.js';
import { PROJECT_ROOT } from '../harness/child.js';
import { Client } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { freePort } from '../harness/free-port.js';
import { describeWith, programPath } from '../harness/services.js';
import { atSuiteEnd } from '../harness/suite-end.js';
import { Veza } from '../harness/veza.js';
import { asEnvFile, installCommand } from './installed-command.js';

const run = promisify(execFile);
const UNIT = `${PROJECT_ROOT}deploy/systemd/veza.service`;
const WEBHOOK_SECRET = 'the hash key';
const TUS = { 'tus-resumable': '1.0.0', 'content-type': 'application/offset+octet-stream' };

describeWith('systemd-analyze', 'the systemd unit', () => {
  test('passes systemd-analyze without a remark', async () => {
    const { stdout, stderr } = await run('systemd-analyze', ['verify', UNIT]);
    expect(stdout + stderr).not.toContain('veza.service');
  });
});

/** Runs the shipped file with only its ports and certificate changed. */
async function startNginx(parent: string, upstreamPort: number | string) {
  const [folder, port] = [await mkdtemp(join(parent, 'nginx-')), await freePort()];
  const certificate = '-x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout privkey.pem -out fullchain.pem';
  await run('openssl', ['req', ...certificate.split(' '), '-subj', '/CN=api.example.com'], { cwd: folder });
  const site = readFileSync(`${PROJECT_ROOT}deploy/nginx/veza.conf`, 'utf8')
    .replace('127.0.0.1:8080', `127.0.0.1:${upstreamPort}`)
    .replace('listen 80', `listen 127.0.0.1:${await freePort()}`)
    .replace('listen 443', `listen 127.0.0.1:${port}`)
    .replaceAll('/etc/letsencrypt/live/api.example.com', folder);
  const temp = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${folder}/${kind};`,
  );
  const main = `daemon off; master_process off; pid ${folder}/pid; events {} http { access_log off; ${temp.join(' ')}\n${site} }`;
  await writeFile(join(folder, 'nginx.conf'), main);
  const nginx = spawn(programPath('nginx')!, ['-e', join(folder, 'log'), '-c', join(folder, 'nginx.conf')], {
    stdio: 'ignore',
  });
  atSuiteEnd(() => nginx.kill('SIGKILL'));
  const tls = {
    host: '127.0.0.1',
    port,
    servername: 'api.example.com',
    ca: await readFile(join(folder, 'fullchain.pem')),
  };
  const open = (method: string, path: string, options: RequestOptions = {}) =>
    request({ ...tls, agent: false, method, path, ...options });
  const send = async (method: string, path: string, options?: RequestOptions, body?: Buffer | string) => {
    const [response] = (await once(open(method, path, options).end(body), 'response')) as [IncomingMessage];
    const bytes = await buffer(response);
    return { status: response.statusCode, headers: response.headers, bytes, json: () => JSON.parse(bytes.toString()) };
  };
  await eventually(() => send('GET', '/metrics'));
  return { open, send };
}

describeWith(['nginx', 'openssl'], "the unit's command behind the nginx file", () => {
  const wav = synthesiseWav({ seconds: 15, sampleRate: 48_000, channels: 2 });
  let veza: Veza;
  let service: ChildProcess;
  let nginx: Awaited<ReturnType<typeof startNginx>>;
  let api: Client;
  let authorization: string;

  beforeAll(async () => {
    veza = await Veza.prepare({
      PUBLIC_URL: 'https://api.example.com',
      TRUST_PROXY: '1',
      HYPERSWITCH_URL: `http://127.0.0.1:${await freePort()}`,
      HYPERSWITCH_API_KEY: 'unused',
      HYPERSWITCH_WEBHOOK_SECRET: WEBHOOK_SECRET,
    });
    await writeFile(join(veza.folder, '.env'), asEnvFile(veza.env));
    const [program, ...args] = /^ExecStart=(.+)$/m.exec(readFileSync(UNIT, 'utf8'))![1]!.split(' ');
    service = spawn(program!, args, {
      cwd: veza.folder,
      env: { PATH: await installCommand(veza.folder) },
      stdio: 'ignore',
    });
    atSuiteEnd(() => service.kill('SIGKILL'));
    nginx = await startNginx(veza.folder, veza.env.APP_PORT!);
    await eventually(async () => expect((await nginx.send('GET', '/readyz')).status).toBe(200), 80_000);
    ({ api } = await signUpCreator({ api: new Client(`http://127.0.0.1:${veza.env.APP_PORT}`) }));
    authorization = `Bearer ${api.token}`;
  });
  afterAll(async () => {
    service.kill('SIGKILL');
    await veza.stop();
  });

  test("takes an upload past nginx's own limit, and serves a range of it", async () => {
    expect(wav.length).toBeGreaterThan(2 * 2 ** 20);
    const form = new Response(uploadForm({}, wav));
    const headers = { authorization, 'content-type': form.headers.get('content-type')! };
    const upload = await nginx.send('POST', '/api/v1/tracks', { headers }, Buffer.from(await form.arrayBuffer()));
    expect(upload.status).toBe(201);
    const { id } = await processed(api, upload.json().track.id);
    const part = await nginx.send('GET', `/api/v1/tracks/${id}/download`, {
      headers: { authorization, range: 'bytes=1000-1999' },
    });
    expect([part.status, part.bytes]).toEqual([206, wav.subarray(1000, 2000)]);
  });

  test('keeps the bytes of a resumable upload that is cut off', async () => {
    const created = await nginx.send('POST', '/api/v1/uploads', {
      headers: { authorization, 'tus-resumable': '1.0.0', 'upload-length': wav.length },
    });
    const { origin, pathname } = new URL(created.headers.location!);
    expect(origin).toBe('https://api.example.com');
    const from = (offset: number) => ({
      headers: { authorization, ...TUS, 'upload-offset': offset, 'content-length': wav.length - offset },
    });
    const cut = nginx.open('PATCH', pathname, from(0)).on('error', () => undefined);
    await new Promise((resolve) => cut.write(wav.subarray(0, 1_500_000), resolve));
    await eventually(async () =>
      expect((await api.get('/metrics')).bytes.toString()).toMatch(/^veza_uploads_active 1$/m),
    );
    cut.destroy();
    const offset = await eventually(async () => {
      const { headers } = await nginx.send('HEAD', pathname, { headers: { authorization, ...TUS } });
      expect(Number(headers['upload-offset'])).toBeGreaterThan(0);
      return Number(headers['upload-offset']);
    });
    const { headers } = await nginx.send('PATCH', pathname, from(offset), wav.subarray(offset));
    expect((await api.get(`/tracks/${String(headers['veza-track-id'])}/download`)).bytes.equals(wav)).toBe(true);
  });

  test("passes on the client's address, not the one that it claims", async () => {
    const headers = { 'content-type': 'application/json', 'x-forwarded-for': '203.0.113.7' };
    const body = JSON.stringify(newCredentials());
    const registered = await nginx.send('POST', '/api/v1/auth/register', { headers, localAddress: '127.0.0.5' }, body);
    const { sessions } = (await api.as(registered.json().access_token).get('/auth/sessions')).body;
    expect(sessions).toMatchObject([{ ip_address: '127.0.0.5' }]);
  });

  test("leaves a webhook's bytes as they were signed", async () => {
    const body = '{ "event_type" :\t"mandate_active",\r\n"note": "é \\u00e9" }\n';
    const signature = createHmac('sha512', WEBHOOK_SECRET).update(body).digest('hex');
    const headers = { 'content-type': 'application/json', 'x-webhook-signature-512': signature };
    const post = async (text: string) =>
      (await nginx.send('POST', '/api/v1/webhooks/hyperswitch', { headers }, text)).status;
    expect([await post(body), await post(body.trim())]).toEqual([200, 401]);
  });

  test.each(['/metrics', '/Metrics/', '/api/v1/metrics'])('keeps %s from the public', async (path) => {
    expect((await nginx.send('GET', path)).status).toBe(404);
  });

  test('passes on an event while its stream is still open', async () => {
    // Unlike Veza's own streams, this one does not ask nginx to stop buffering.
    const events = createServer((_request, response) =>
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n'),
    );
    const port = await freePort();
    await once(events.listen(port, '127.0.0.1'), 'listening');
    const stream = (await startNginx(veza.folder, port)).open('GET', '/events').on('error', () => undefined);
    try {
      const [response] = await once(stream.end(), 'response');
      expect(String(await once(response, 'data'))).toBe('data: 1\n\n');
    } finally {
      stream.destroy();
      events.close().closeAllConnections();
    }
  });

  test('ends with status 0 on SIGTERM', async () => {
    service.kill('SIGTERM');
    expect(await once(service, 'exit')).toEqual([0, null]);
  });
});
