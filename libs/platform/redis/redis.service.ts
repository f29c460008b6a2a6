import { once } from 'node:events';
import { Injectable, Logger, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import type { Redis } from 'ioredis';
import { Settings } from '#libs/platform/config';

const CONNECT_TIMEOUT = 2000;
const MAX_RECONNECT_DELAY = 1000;

/** Requests never wait for this connection: while Redis is down commands fail at once, and the client reconnects. */
@Injectable()
export class RedisService implements OnModuleInit, OnApplicationShutdown {
  readonly isEnabled: boolean;
  private readonly logger = new Logger(RedisService.name);
  private client?: Redis;
  private isOutageLogged = false;

  constructor(private readonly settings: Settings) {
    this.isEnabled = settings.REDIS_ENABLE;
  }

  /** Undefined while Redis is disabled or down. */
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
      // Drops an unresponsive connection, so that only the commands already sent wait for it.
      socketTimeout: this.settings.REDIS_TIMEOUT,
      retryStrategy: (attempt) => Math.min(attempt * 100, MAX_RECONNECT_DELAY),
    });
    this.client.on('error', (err) => {
      if (!this.isOutageLogged) this.logger.warn({ err }, 'Redis is away; each process counts rate limits by itself');
      this.isOutageLogged = true;
    });
    this.client.on('ready', () => {
      if (this.isOutageLogged) this.logger.log('Redis is back');
      this.isOutageLogged = false;
    });
    // Wait for one attempt, so that Redis counts the first requests. A failure is logged above and is not fatal.
    await once(this.client, 'ready', { signal: AbortSignal.timeout(CONNECT_TIMEOUT) }).catch(() => undefined);
  }

  onApplicationShutdown(): void {
    this.client?.disconnect();
  }
}
