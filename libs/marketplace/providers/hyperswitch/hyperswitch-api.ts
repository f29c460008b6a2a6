import { setTimeout as sleep } from 'node:timers/promises';
import type { ZodType } from 'zod';
import type { Lookup, Unknown } from '../outcome.js';
import type { Exchange, HyperswitchTransport } from './hyperswitch-transport.js';
import { errorSchema } from './objects.js';
import type { HyperswitchOutcome } from './outcome.js';

type HttpResponse = Extract<Exchange, { kind: 'response' }>;

const DUPLICATE_ID = 'HE_01';
const NOT_FOUND = 'HE_02';
const BUSY_RETRY_DELAYS = [100, 400];

const unknown = (message: string): Unknown => ({ outcome: 'unknown', message });

const isSuccess = ({ status }: HttpResponse): boolean => status >= 200 && status < 300;

/** A gateway gave up on a request that the provider may still be working on. */
const isGatewayError = ({ status }: HttpResponse): boolean => status === 502 || status === 504 || status >= 520;

function errorOf({ status, body }: HttpResponse): { code: string; message: string } {
  const error = errorSchema.safeParse(body).data?.error;
  return { code: error?.code ?? `http_${status}`, message: error?.message ?? `Hyperswitch answered ${status}` };
}

function isBusy(response: HttpResponse): boolean {
  return response.status === 429 || (response.status === 422 && ['HE_00', 'WE_05'].includes(errorOf(response).code));
}

/** Classifies Hyperswitch's HTTP responses as outcomes. */
export class HyperswitchApi {
  constructor(
    private readonly transport: HyperswitchTransport,
    private readonly timeout: number,
  ) {}

  /** A read that takes its `filter` in the body is a POST, which is as safe to repeat. */
  async get<Value>(path: string, schema: ZodType<Value>, filter?: object): Promise<Lookup<Value>> {
    const method = filter ? 'POST' : 'GET';
    let exchange = await this.send(method, path, filter);
    if (exchange.kind === 'lost' && exchange.onReusedSocket) exchange = await this.send(method, path, filter);
    if (exchange.kind !== 'response') return unknown(`Hyperswitch could not be asked: ${exchange.message}`);
    if (isSuccess(exchange)) {
      const { data: value } = schema.safeParse(exchange.body);
      return value === undefined ? unknown('The answer of Hyperswitch could not be read') : { outcome: 'found', value };
    }
    const { code, message } = errorOf(exchange);
    // A proxy's 404 says nothing about the object.
    return exchange.status === 404 && code === NOT_FOUND ? { outcome: 'missing' } : unknown(message);
  }

  /**
   * An error response does not prove that nothing happened: a repeated refund is rejected for its amount before its id
   * is checked, and a 500 can follow the insert. So after an error, `lookUp` reads the object and decides.
   */
  async post<Value>(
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
    const error = errorOf(exchange);
    if (isGatewayError(exchange)) return unknown(error.message);
    const record = await lookUp();
    if (record.outcome === 'found') return { outcome: 'done', value: record.value };
    if (record.outcome === 'unknown' || error.code === DUPLICATE_ID) return unknown(error.message);
    return { outcome: 'not_done', ...error, retryable: isBusy(exchange) || exchange.status >= 500 };
  }

  /** A busy provider has not acted, so the request is retried within the first half of the timeout. */
  private async send(method: 'GET' | 'POST', path: string, body?: object): Promise<Exchange> {
    const lastStart = Date.now() + this.timeout / 2;
    let exchange = await this.transport.send(method, path, body);
    for (const delay of BUSY_RETRY_DELAYS) {
      if (exchange.kind !== 'response' || !isBusy(exchange) || Date.now() + delay > lastStart) break;
      await sleep(delay);
      exchange = await this.transport.send(method, path, body);
    }
    return exchange;
  }
}
