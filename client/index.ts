import createClient, { type Client, type ClientOptions } from 'openapi-fetch';
import type { components, paths } from './schema.generated.js';

export { decimalsOf, formatAmount, parseAmount, type ParsedAmount, toDecimal } from './amounts.js';
export { CURRENCIES } from './currencies.generated.js';
export type { components, operations, paths } from './schema.generated.js';

export type Schemas = components['schemas'];

export type VezaClient = Client<paths>;

export interface VezaClientOptions extends ClientOptions {
  /** Where the server is, such as http://localhost:8080, without /api/v1. */
  baseUrl: string;
  /** An access token, or a function that gives the current one before each request. */
  token?: string | (() => string | undefined | Promise<string | undefined>);
}

/** An openapi-fetch client that knows every route, body and answer. It works in Node and in browsers. */
export function createVezaClient({ token, ...options }: VezaClientOptions): VezaClient {
  const client = createClient<paths>(options);
  client.use({
    async onRequest({ request }) {
      const current = typeof token === 'function' ? await token() : token;
      if (current && !request.headers.has('authorization')) request.headers.set('authorization', `Bearer ${current}`);
    },
  });
  return client;
}

/** The `bodySerializer` for uploads. A list becomes a repeated field. */
export function asMultipart(body: object): FormData {
  const form = new FormData();
  for (const [name, values] of Object.entries(body) as [string, Blob | string | number | boolean | undefined][]) {
    for (const value of [values ?? []].flat()) form.append(name, value instanceof Blob ? value : String(value));
  }
  return form;
}
