import type { Books } from '../../apps/sandbox/src/control/books.js';
import type { Fault, Operation, RefundState } from '../../apps/sandbox/src/faults/fault.js';
import type { Call } from '../../apps/sandbox/src/faults/gateway.js';
import type { DISPUTE_STATUSES } from '../../apps/sandbox/src/hyperswitch/disputes.js';
import type { Dispute, Payment, Refund } from '../../apps/sandbox/src/hyperswitch/records.js';
import { type RunningSandbox, startSandbox } from '../../apps/sandbox/src/start-sandbox.js';
import type { Account } from '../../apps/sandbox/src/stripe/accounts.js';
import { type Provider, signatureHeader } from '../../apps/sandbox/src/webhooks/webhook-sender.js';
import type { ReportedEvent } from '../../apps/sandbox/src/webhooks/outbox.js';
import type { Environment } from './child.js';
import type { Client } from './client.js';
import { eventually } from './eventually.js';
import { atSuiteEnd } from './suite-end.js';
import { Veza } from './veza.js';

/** The sandbox's control API. `about` is any id, reference or return URL that an object is known by. */
export class Sandbox {
  constructor(readonly settings: RunningSandbox['settings']) {}

  get url() {
    return this.settings.HYPERSWITCH_URL;
  }

  pay(paymentId: string, paid: { amount?: number; currency?: string; card_country?: string } = {}) {
    return this.call<Payment>('POST', `/payments/${paymentId}/pay`, paid);
  }

  decline(paymentId: string) {
    return this.call<Payment>('POST', `/payments/${paymentId}/decline`);
  }

  /** Sets any status, with its event, or the time of creation. */
  changePayment(paymentId: string, changes: { status?: string; created?: string }) {
    return this.call<Payment>('PUT', `/payments/${paymentId}`, changes);
  }

  dashboardRefund(paymentId: string, amount?: number) {
    return this.call<Refund>('POST', `/payments/${paymentId}/refunds`, { amount });
  }

  settleRefund(refundId: string, state: RefundState = { status: 'succeeded' }) {
    return this.call<Refund>('PUT', `/refunds/${refundId}`, state);
  }

  openDispute(paymentId: string, amount?: number, stage?: 'pre_dispute') {
    return this.call<Dispute>('POST', `/payments/${paymentId}/disputes`, { amount, stage });
  }

  moveDispute(disputeId: string, status: (typeof DISPUTE_STATUSES)[number]) {
    return this.call<Dispute>('PUT', `/disputes/${disputeId}`, { status });
  }

  reviewAccount(accountId: string, transfers: 'active' | 'inactive' | 'pending') {
    return this.call<Account>('PUT', `/accounts/${accountId}`, { transfers });
  }

  setPlatform(state: { country?: string; accounts_v1?: boolean }) {
    return this.call('PUT', '/platform', state);
  }

  /** Presses a button of a checkout or onboarding page, and gives the address that the browser is sent to. */
  async press(pageUrl: string, action: 'pay' | 'decline' | 'finish' | 'leave') {
    const response = await fetch(pageUrl, {
      method: 'POST',
      body: new URLSearchParams({ action }),
      redirect: 'manual',
    });
    return response.headers.get('location');
  }

  expireIdempotencyKeys(which: { about?: string; older_than?: number } = {}) {
    return this.call<{ expired: number }>('POST', '/idempotency-keys/expire', which);
  }

  async fault(fault: Fault) {
    const { id } = await this.call<{ id: string }>('POST', '/faults', fault);
    const report = () => this.call<{ caught: any[]; held: number }>('GET', `/faults/${id}`);
    return {
      report,
      /** Waits until the fault has caught `count` calls or events, and holds them if it is one that holds. */
      reached: (count = 1) =>
        eventually(async () => {
          const { caught, held } = await report();
          if ((fault.hold ? held : caught.length) < count) throw new Error(`Not reached: ${JSON.stringify(fault)}`);
          return caught;
        }),
      /** Ends the fault and lets go of what it holds. */
      release: () => this.call('DELETE', `/faults/${id}`),
    };
  }

  /** New refunds of this payment stay pending until `settleRefund`. */
  keepRefundsPending(about: string) {
    return this.fault({ on: 'create_refund', about, times: 'always', refund: { status: 'pending' } });
  }

  holdWebhooks(about: string) {
    return this.fault({ on: 'webhook', about, times: 'always', hold: true });
  }

  /** `deliver` can still send them, in any order. */
  dropWebhooks(about: string) {
    return this.fault({ on: 'webhook', about, times: 'always', drop: true });
  }

  refuse(on: 'create_transfer' | 'create_reversal', about: string, times: number | 'always' = 'always') {
    return this.fault({ on, about, times, error: { status: 400, code: 'balance_insufficient' } });
  }

  chaos(settings: { rate: number; seed?: string | number; max_delay?: number }) {
    return this.call('PUT', '/chaos', settings);
  }

  sendWebhooksTo(urls: string[]) {
    return this.call('PUT', '/veza-urls', { urls });
  }

  /** Sends the stored bytes of the latest such event, `copies` at once, and gives the statuses of the answers. */
  async deliver(about: string, type: string, copies = 1) {
    const event = await this.latestEvent({ about, type });
    return (await this.call<{ statuses: number[] }>('POST', `/events/${event.id}/deliver`, { copies })).statuses;
  }

  /** Waits until Veza has accepted such an event. */
  delivered(about: string, type: string) {
    return this.latestEvent({ about, type, state: 'delivered' });
  }

  /** Posts any body to Veza under the provider's signature. */
  sendWebhook(api: Client, body: unknown, provider: Provider = 'hyperswitch') {
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    return api.post(`/webhooks/${provider}`, text, { headers: signatureHeader(provider, text, this.settings) });
  }

  books(about?: string) {
    return this.read<Books>('/books', { about });
  }

  async calls(about?: string, operation?: Operation) {
    return (await this.read<{ calls: Call[] }>('/calls', { about, operation })).calls;
  }

  async events(filter: { about?: string; type?: string; state?: ReportedEvent['state'] } = {}) {
    return (await this.read<{ events: ReportedEvent[] }>('/events', filter)).events;
  }

  private latestEvent(filter: Parameters<Sandbox['events']>[0]) {
    return eventually(async () => {
      const event = (await this.events(filter)).at(-1);
      if (!event) throw new Error(`No such event: ${JSON.stringify(filter)}`);
      return event;
    });
  }

  private read<Result>(path: string, filter: Record<string, string | undefined>) {
    const given = Object.entries(filter).filter((entry): entry is [string, string] => entry[1] !== undefined);
    return this.call<Result>('GET', `${path}?${new URLSearchParams(given)}`);
  }

  private async call<Result = unknown>(method: string, path: string, body?: object) {
    const response = await fetch(`${this.url}/sandbox${path}`, { method, body: JSON.stringify(body) });
    const text = await response.text();
    if (!response.ok) throw new Error(`The sandbox answered ${method} ${path} with ${response.status}: ${text}`);
    return JSON.parse(text) as Result;
  }
}

/** A server and a sandbox that know each other. `env` wins over the sandbox's settings. */
export async function startWithSandbox(env: Environment = {}) {
  const running = await startSandbox({ vezaUrls: [] });
  atSuiteEnd(() => running.stop());
  const sandbox = new Sandbox(running.settings);
  // With no PATH the packaged ffmpeg runs, which starts much faster than a system's.
  const veza = await Veza.start({ ...running.settings, PATH: '', ...env }).catch(async (error: unknown) => {
    await running.stop();
    throw error;
  });
  await sandbox.sendWebhooksTo([veza.url]);
  const stop = async () => {
    await running.stop();
    await veza.stop();
  };
  return { veza, sandbox, stop };
}
