import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { HyperswitchClient, StripeClient } from '#libs/marketplace/providers';
import { loadSettings } from '#libs/platform/config';
import { startSandbox } from '../../apps/sandbox/src/start-sandbox.js';
import { Sandbox } from '../harness/sandbox.js';
import { JWT_SECRET } from '../harness/veza.js';

export function clientsFor(env: object) {
  const settings = loadSettings({ DATABASE_URL: 'postgres://127.0.0.1/unused', JWT_SECRET, ...env });
  return { hyperswitch: new HyperswitchClient(settings), stripe: new StripeClient(settings) };
}

/** Stands where Veza would, and keeps the webhooks that arrive. */
export async function startReceiver() {
  const received: { path?: string; headers: IncomingHttpHeaders; body: string }[] = [];
  const answer: { status: (body: string) => number } = { status: () => 200 };
  const server = createServer((request, response) => {
    void text(request).then(
      (body) => {
        received.push({ path: request.url, headers: request.headers, body });
        response.writeHead(answer.status(body)).end();
      },
      () => undefined,
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    answer,
    about: (id: string) => received.filter(({ body }) => body.includes(id)),
    stop() {
      server.close().closeAllConnections();
    },
  };
}

export function valueOf<Value>(result: { outcome: string; value?: Value }) {
  if (result.value === undefined) throw new Error(`Expected a value, got ${JSON.stringify(result)}`);
  return result.value;
}

export function newPayment(changes: object = {}) {
  return {
    id: `pay_${randomUUID()}`,
    amount: 1000,
    currency: 'EUR',
    returnUrl: 'https://shop.example/done',
    ...changes,
  };
}

/** The production clients, a sandbox and a receiver for its webhooks. */
export async function startRig() {
  const receiver = await startReceiver();
  const running = await startSandbox({ vezaUrls: [receiver.url] });
  const sandbox = new Sandbox(running.settings);
  const clients = clientsFor(running.settings);
  return {
    ...clients,
    sandbox,
    receiver,
    async paidPayment() {
      const { id } = valueOf(await clients.hyperswitch.createPayment(newPayment()));
      await sandbox.pay(id);
      return id;
    },
    async stop() {
      await running.stop();
      receiver.stop();
    },
  };
}

export type Rig = Awaited<ReturnType<typeof startRig>>;
