import { once } from 'node:events';
import { Injectable, Logger, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import type { Redis } from 'ioredis';
import { Settings } from '#libs/platform/config';

const CONNECT_TIMEOUT = 2000;
const LONGEST_RECONNECT_WAIT = 1000;

/** A connection that no request waits for: while Redis is away commands fail at once, and it reconnects by itself. */
@Injectable()
export class RedisService implements OnModuleInit, OnApplicationShutdown {
  readonly isEnabled: boolean;
  private readonly logger = new Logger(RedisService.name);
  private client?: Redis;
  private isReportedAway = false;

  constructor(private readonly settings: Settings) {
    this.isEnabled = settings.REDIS_ENABLE;
  }

  /** Undefined while Redis is switched off or away. */
  get ready(): Redis | undefined {
    return this.client?.status === 'ready' ? this.client : undefined;
  }

  async ping(): Promise<void> {
    if (!this.ready) throw new Error('Redis is not connected');
    await this.ready.ping();
  }

  async onModuleInit(): Promise<void> {
    if (!this.isEnabled) return;
    const { Redis } = await import('ioredis');
    this.client = new Redis(this.settings.REDIS_URL ?? 'redis://localhost:6379', {
      keyPrefix: this.settings.REDIS_KEY_PREFIX,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      connectTimeout: CONNECT_TIMEOUT,
      // Drops a silent connection, so that only the commands already sent wait for it.
      socketTimeout: this.settings.REDIS_TIMEOUT,
      retryStrategy: (attempt) => Math.min(attempt * 100, LONGEST_RECONNECT_WAIT),
    });
    this.client.on('error', (err) => {
      if (!this.isReportedAway) this.logger.warn({ err }, 'Redis is away; each process counts rate limits by itself');
      this.isReportedAway = true;
    });
    this.client.on('ready', () => {
      if (this.isReportedAway) this.logger.log('Redis is back');
      this.isReportedAway = false;
    });
    // One try, so that the first requests are counted in Redis. A failure is logged above and does not stop the start.
    await once(this.client, 'ready', { signal: AbortSignal.timeout(CONNECT_TIMEOUT) }).catch(() => undefined);
  }

  onApplicationShutdown(): void {
    this.client?.disconnect();
  }
}
