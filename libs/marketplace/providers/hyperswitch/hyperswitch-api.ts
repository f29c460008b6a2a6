import { setTimeout as sleep } from 'node:timers/promises';
import type { ZodType } from 'zod';
import type { Lookup, Unknown } from '../outcome.js';
import type { Exchange, HyperswitchTransport } from './hyperswitch-transport.js';
import { errorSchema } from './objects.js';
import type { HyperswitchOutcome } from './outcome.js';

type Answer = Extract<Exchange, { kind: 'answer' }>;

const DUPLICATE_ID = 'HE_01';
const NOT_FOUND = 'HE_02';
const PAUSES_WHILE_BUSY = [100, 400];

const unknown = (message: string): Unknown => ({ outcome: 'unknown', message });

const isSuccess = ({ status }: Answer): boolean => status >= 200 && status < 300;

/** A gateway gave up on a request that the provider may still be working on. */
const isGatewayError = ({ status }: Answer): boolean => status === 502 || status === 504 || status >= 520;

function errorIn({ status, body }: Answer): { code: string; message: string } {
  const error = errorSchema.safeParse(body).data?.error;
  return { code: error?.code ?? `http_${status}`, message: error?.message ?? `Hyperswitch answered ${status}` };
}

function isBusy(answer: Answer): boolean {
  return answer.status === 429 || (answer.status === 422 && ['HE_00', 'WE_05'].includes(errorIn(answer).code));
}

/** Turns exchanges with Hyperswitch into outcomes. */
export class HyperswitchApi {
  constructor(
    private readonly transport: HyperswitchTransport,
    private readonly timeout: number,
  ) {}

  async read<Value>(path: string, schema: ZodType<Value>): Promise<Lookup<Value>> {
    let exchange = await this.send('GET', path);
    if (exchange.kind === 'lost' && exchange.onReusedSocket) exchange = await this.send('GET', path);
    if (exchange.kind !== 'answer') return unknown(`Hyperswitch could not be asked: ${exchange.message}`);
    if (isSuccess(exchange)) {
      const { data: value } = schema.safeParse(exchange.body);
      return value === undefined ? unknown('The answer of Hyperswitch could not be read') : { outcome: 'found', value };
    }
    const { code, message } = errorIn(exchange);
    // A proxy's 404 says nothing about the object.
    return exchange.status === 404 && code === NOT_FOUND ? { outcome: 'missing' } : unknown(message);
  }

  /**
   * An error does not prove that nothing happened: a repeated refund is refused for its amount before its id is
   * looked at, and a 500 can follow the insert. So after one, `lookUp` decides.
   */
  async change<Value>(
    path: string,
    body: object,
    schema: ZodType<Value>,
    lookUp: () => Promise<Lookup<Value>>,
  ): Promise<HyperswitchOutcome<Value>> {
    const exchange = await this.send('POST', path, body);
    if (exchange.kind === 'unsent') {
      const message = `Hyperswitch could not be reached: ${exchange.message}`;
      return { outcome: 'not_done', code: 'unreachable', message, retryable: true };
    }
    if (exchange.kind === 'lost') return unknown(`The answer of Hyperswitch was lost: ${exchange.message}`);
    if (isSuccess(exchange)) {
      const { data: value } = schema.safeParse(exchange.body);
      return value === undefined ? unknown('The answer of Hyperswitch could not be read') : { outcome: 'done', value };
    }
    const error = errorIn(exchange);
    if (isGatewayError(exchange)) return unknown(error.message);
    const record = await lookUp();
    if (record.outcome === 'found') return { outcome: 'done', value: record.value };
    if (record.outcome === 'unknown' || error.code === DUPLICATE_ID) return unknown(error.message);
    return { outcome: 'not_done', ...error, retryable: isBusy(exchange) || exchange.status >= 500 };
  }

  /** A busy provider has not acted, so it is asked again while the caller's time lasts. */
  private async send(method: 'GET' | 'POST', path: string, body?: object): Promise<Exchange> {
    const lastStart = Date.now() + this.timeout / 2;
    let exchange = await this.transport.send(method, path, body);
    for (const pause of PAUSES_WHILE_BUSY) {
      if (exchange.kind !== 'answer' || !isBusy(exchange) || Date.now() + pause > lastStart) break;
      await sleep(pause);
      exchange = await this.transport.send(method, path, body);
    }
    return exchange;
  }
}
