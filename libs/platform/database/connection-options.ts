import pg, { type CustomTypesConfig, type PoolConfig } from 'pg';
import type { DataSourceOptions } from 'typeorm';
import type { Settings } from '#libs/platform/config';
import { columnTypes } from './column-types.js';
import { PostgresNaming } from './naming.js';
import { PreparingClient } from './prepared-statements.js';

export const CONNECT_TIMEOUT = 5000;

export function connectionOptions(url: string, pool: PoolConfig = {}): DataSourceOptions {
  return {
    type: 'postgres',
    driver: pg,
    url,
    applicationName: 'veza',
    namingStrategy: new PostgresNaming(),
    synchronize: false,
    installExtensions: false,
    connectTimeoutMS: CONNECT_TIMEOUT,
    extra: { keepAlive: true, types: columnTypes as CustomTypesConfig, ...pool },
  };
}

/** The limits behind HANDLER_TIMEOUT: work whose request has been answered 503 does not hold its locks for long. */
export function poolLimits(settings: Settings): PoolConfig {
  return {
    max: settings.DB_POOL_SIZE,
    Client: PreparingClient,
    // Statements of one `Promise.all` are sent without waiting for each other.
    pipeline: true,
    // Prepared statements live and die with their connection.
    idleTimeoutMillis: 300_000,
    statement_timeout: settings.HANDLER_TIMEOUT,
    lock_timeout: Math.ceil(settings.HANDLER_TIMEOUT / 2),
    idle_in_transaction_session_timeout: Math.max(settings.HANDLER_TIMEOUT, 30_000),
    // For a server that has gone silent and so cannot enforce the three above.
    query_timeout: settings.HANDLER_TIMEOUT + CONNECT_TIMEOUT,
  };
}
