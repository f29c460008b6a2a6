import SubsonicAPI from 'subsonic-api';
import { type Account, createApiKey } from '../../harness/accounts.js';

export type Query = Record<string, string | number | boolean | (string | number)[]>;

export function rest(origin: string, method: string, query: Query, init?: RequestInit) {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    [value].flat().map((one): [string, string] => [name, String(one)]),
  );
  return fetch(`${origin}/rest/${method}?${new URLSearchParams(pairs)}`, init);
}

/** A music app that an account has given a key. */
export async function connectPlayer(account: Account) {
  const { id, secret } = await createApiKey(account, ['subsonic']);
  const url = account.api.origin;
  const client = new SubsonicAPI({ url, auth: { username: account.username, password: secret } });
  const call = (method: string, query: Query = {}, init?: RequestInit) =>
    rest(url, method, { apiKey: secret, ...query }, init);
  const json = async (method: string, query: Query = {}) =>
    ((await (await call(method, { f: 'json', ...query })).json()) as any)['subsonic-response'];
  return {
    keyId: id,
    secret,
    client,
    call,
    json,
    /** The protocol's error code, or undefined. */
    failure: async (method: string, query?: Query): Promise<number | undefined> =>
      (await json(method, query)).error?.code,
    titles: async () => {
      const { song } = (await client.search3({ query: '""', songCount: 500 })).searchResult3;
      return song!.map(({ title }) => title).sort();
    },
  };
}

export type Player = Awaited<ReturnType<typeof connectPlayer>>;
