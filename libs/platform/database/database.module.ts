import { Global, Module } from '@nestjs/common';
import { TypeOrmModule, type TypeOrmModuleOptions } from '@nestjs/typeorm';
import { PinoLogger } from 'nestjs-pino';
import { Settings } from '#libs/platform/config';
import { connectionOptions, poolLimits } from './connection-options.js';
import { Database } from './database.js';
import { migrate } from './migrate.js';
import { QueryMonitor } from './query-monitor.js';

async function prepareDatabase(settings: Settings, log: PinoLogger): Promise<TypeOrmModuleOptions> {
  const applied = await migrate(settings, (message) => log.warn(message));
  if (applied.length > 0) log.info(`Applied ${applied.length} migrations`);
  return {
    ...connectionOptions(settings.DATABASE_URL, poolLimits(settings)),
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
