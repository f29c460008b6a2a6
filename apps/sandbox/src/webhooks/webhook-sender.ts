import { createHmac } from 'node:crypto';
import { Agent, request } from 'node:http';
import type { Secrets } from '../state/stored-settings.js';

export type Provider = 'hyperswitch' | 'stripe';

const TIMEOUT = 5000;

export function signatureHeader(provider: Provider, body: string, secrets: Secrets): Record<string, string> {
  if (provider === 'hyperswitch') {
    const signature = createHmac('sha512', secrets.HYPERSWITCH_WEBHOOK_SECRET).update(body).digest('hex');
    return { 'x-webhook-signature-512': signature };
  }
  const now = Math.floor(Date.now() / 1000);
  const signature = createHmac('sha256', secrets.STRIPE_WEBHOOK_SECRET).update(`${now}.${body}`).digest('hex');
  return { 'stripe-signature': `t=${now},v1=${signature}` };
}

/** Signs a webhook and posts it once, to Veza's replicas in turn. */
export class WebhookSender {
  private readonly agent = new Agent({ keepAlive: true, maxSockets: 64 });
  private isStopped = false;
  private turn = 0;

  constructor(
    private readonly secrets: Secrets,
    public vezaUrls: string[],
  ) {}

  /** Returns the response status, or 0 if there was no response. */
  post(provider: Provider, body: string): Promise<number> {
    const vezaUrl = this.vezaUrls[this.turn++ % this.vezaUrls.length];
    if (vezaUrl === undefined || this.isStopped) return Promise.resolve(0);
    const headers = { 'content-type': 'application/json', ...signatureHeader(provider, body, this.secrets) };
    return new Promise((resolve) => {
      const url = new URL(`/api/v1/webhooks/${provider}`, vezaUrl);
      const outgoing = request(url, { method: 'POST', agent: this.agent, headers }, (response) => {
        response.on('error', () => undefined).resume();
        resolve(response.statusCode ?? 0);
      });
      // A request that queued for a socket gets a new one when `stop` destroys the others.
      outgoing.once('socket', () => this.isStopped && outgoing.destroy());
      outgoing.setTimeout(TIMEOUT, () => outgoing.destroy());
      outgoing.on('error', () => resolve(0)).end(body);
    });
  }

  stop(): void {
    this.isStopped = true;
    this.agent.destroy();
  }
}
