import pg, { type ClientBase, type CustomTypesConfig, type PoolConfig } from 'pg';
import type { DataSourceOptions } from 'typeorm';
import type { Settings } from '#libs/platform/config';
import { columnTypes } from './column-types.js';
import { PostgresNaming } from './naming.js';
import { type PoolClientConfig, SessionClient, setTimeouts, TransactionPoolerClient } from './pool-clients.js';
import { CONNECT_TIMEOUT } from './with-client.js';

/** `url` is one that node-postgres can read. `resolveConnection` makes one of DATABASE_URL. */
export function connectionOptions(url: string, pool: PoolConfig = {}): DataSourceOptions {
  return {
    type: 'postgres',
    driver: pg,
    applicationName: 'veza',
    namingStrategy: new PostgresNaming(),
    synchronize: false,
    installExtensions: false,
    connectTimeoutMS: CONNECT_TIMEOUT,
    extra: { connectionString: url, keepAlive: true, types: columnTypes as CustomTypesConfig, ...pool },
  };
}

/** The limits behind HANDLER_TIMEOUT: work whose request has been answered 503 does not hold its locks for long. */
function timeoutsOf(url: string, { HANDLER_TIMEOUT }: Settings): Record<string, number> {
  const timeouts = {
    statement_timeout: HANDLER_TIMEOUT,
    lock_timeout: Math.ceil(HANDLER_TIMEOUT / 2),
    idle_in_transaction_session_timeout: Math.max(HANDLER_TIMEOUT, 30_000),
  };
  // node-postgres sends one that the URL gives.
  const { searchParams } = new URL(url);
  return Object.fromEntries(Object.entries(timeouts).filter(([name]) => !searchParams.has(name)));
}

export function poolOptions(url: string, settings: Settings, mode: Settings['DB_POOL_MODE']): PoolConfig {
  const timeouts = timeoutsOf(url, settings);
  const onConnect = (client: ClientBase): unknown => client.query(setTimeouts('SESSION', timeouts));
  const options: PoolConfig & PoolClientConfig = {
    max: settings.DB_POOL_SIZE,
    ...(mode === 'session' ? { Client: SessionClient, onConnect } : { Client: TransactionPoolerClient }),
    // Statements of one `Promise.all` are sent without waiting for each other.
    pipeline: true,
    // Prepared statements live and die with their connection.
    idleTimeoutMillis: 300_000,
    timeouts,
    // For a server that has gone silent and so cannot enforce its timeouts.
    query_timeout: settings.HANDLER_TIMEOUT + CONNECT_TIMEOUT,
  };
  return options;
}
