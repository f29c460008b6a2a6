import pg from 'pg';

export const CONNECT_TIMEOUT = 5000;

/** Runs `work` on a connection of its own, outside the pool. `url` is one that node-postgres can read. */
export async function withClient<Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
  config: pg.ClientConfig = { query_timeout: CONNECT_TIMEOUT },
): Promise<Result> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT, ...config });
  // A lost connection fails its statements; unheard, this event would end the process.
  client.on('error', () => undefined);
  try {
    await client.connect();
    return await work(client);
  } finally {
    await client.end();
  }
}
