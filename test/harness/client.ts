import { Contract } from './contract.js';

export interface Answer {
  status: number;
  headers: Headers;
  /** The parsed JSON, if the answer is JSON. */
  body: any;
  bytes: Buffer;
}

export interface CallOptions {
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

let contract: Promise<Contract> | undefined;

/** Calls the API, and fails the test for any answer that the OpenAPI document does not describe. */
export class Client {
  constructor(
    readonly origin: string,
    readonly token?: string,
  ) {}

  as(token: string) {
    return new Client(this.origin, token);
  }

  get(path: string, options?: CallOptions) {
    return this.call('GET', path, undefined, options);
  }

  post(path: string, body?: unknown, options?: CallOptions) {
    return this.call('POST', path, body, options);
  }

  put(path: string, body?: unknown, options?: CallOptions) {
    return this.call('PUT', path, body, options);
  }

  delete(path: string, body?: unknown, options?: CallOptions) {
    return this.call('DELETE', path, body, options);
  }

  contract() {
    return (contract ??= fetch(`${this.origin}/openapi.json`).then(
      async (response) => new Contract(await response.json()),
      (error: unknown) => {
        contract = undefined;
        throw error;
      },
    ));
  }

  /** `path` is under /api/v1 unless it is a whole URL. A string, Buffer or FormData body is sent as it is. */
  async call(method: string, path: string, body?: unknown, options: CallOptions = {}): Promise<Answer> {
    const rules = await this.contract();
    const url = new URL(path.startsWith('http') ? path : `${this.origin}/api/v1${path}`);
    const headers = new Headers(options.headers);
    if (this.token && !headers.has('authorization')) headers.set('authorization', `Bearer ${this.token}`);
    const isForm = body instanceof FormData;
    if (body !== undefined && !isForm && !headers.has('content-type')) headers.set('content-type', 'application/json');
    const response = await fetch(url, {
      method,
      headers,
      body: isForm || typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body),
      redirect: 'manual',
      signal: options.signal,
    });
    // A stream of events never ends, so only its status and headers are the answer.
    const isEndless = response.headers.get('content-type')?.startsWith('text/event-stream');
    if (isEndless) await response.body?.cancel();
    const bytes = isEndless ? Buffer.alloc(0) : Buffer.from(await response.arrayBuffer());
    const isJson = bytes.length > 0 && /json/.test(response.headers.get('content-type') ?? '');
    const answer = {
      status: response.status,
      headers: response.headers,
      bytes,
      body: isJson ? JSON.parse(bytes.toString()) : undefined,
    };
    rules.check(method, url.pathname, answer);
    return answer;
  }
}

/** The body of an answer that has to have this status, for the steps that only set a test up. */
export async function expectStatus(status: number, pending: Answer | Promise<Answer>) {
  const answer = await pending;
  if (answer.status !== status) throw new Error(`Expected ${status}, got ${answer.status}: ${answer.bytes.toString()}`);
  return answer.body;
}
