import { Global, Module } from '@nestjs/common';
import { TypeOrmModule, type TypeOrmModuleOptions } from '@nestjs/typeorm';
import { PinoLogger } from 'nestjs-pino';
import { Settings } from '#libs/platform/config';
import { connectionOptions, poolOptions } from './connection-options.js';
import { Database } from './database.js';
import { findLocaleWarning } from './locale.js';
import { migrate } from './migrate.js';
import { isBehindTransactionPooler, TRANSACTION_POOLER_ADVICE } from './pooler.js';
import { QueryMonitor } from './query-monitor.js';
import { resolveConnection } from './resolve-connection.js';

async function prepareDatabase(settings: Settings, log: PinoLogger): Promise<TypeOrmModuleOptions> {
  const applied = await migrate(settings, (message) => log.warn(message));
  if (applied.length > 0) log.info(`Applied ${applied.length} migrations`);
  const { url, warnings } = await resolveConnection(settings.DATABASE_URL);
  const poolerFound = settings.DB_POOL_MODE === 'session' && (await isBehindTransactionPooler(settings.DATABASE_URL));
  for (const warning of [...warnings, poolerFound && TRANSACTION_POOLER_ADVICE, await findLocaleWarning(url)]) {
    if (warning) log.warn(warning);
  }
  return {
    ...connectionOptions(url, poolOptions(url, settings, poolerFound ? 'transaction' : settings.DB_POOL_MODE)),
    autoLoadEntities: true,
    retryAttempts: settings.DB_MAX_RETRIES + 1,
    retryDelay: settings.DB_RETRY_INTERVAL,
  };
}

@Global()
@Module({
  imports: [TypeOrmModule.forRootAsync({ inject: [Settings, PinoLogger], useFactory: prepareDatabase })],
  providers: [Database, QueryMonitor],
  exports: [Database],
})
export class DatabaseModule {}
