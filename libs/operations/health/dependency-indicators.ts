import { Injectable } from '@nestjs/common';
import { AntivirusService } from '#libs/catalog/antivirus';
import { Settings } from '#libs/platform/config';
import { BrokerService } from '#libs/platform/events';
import { MailService } from '#libs/platform/mail';
import { MetricsService, withTimeout } from '#libs/platform/observability';
import { RedisService } from '#libs/platform/redis';
import { Storage } from '#libs/platform/storage';
import { HealthRepository } from './health.repository.js';

/** Under the limit of a gauge, so that a hung clamd reads as 0 and not as NaN. */
const ANTIVIRUS_GAUGE_TIMEOUT = 1000;

export interface Dependency {
  name: string;
  isConfigured: boolean;
  /** Whether the process is not ready while it is down. */
  isEssential?: boolean;
  /** Rejects when it is down. */
  probe(signal: AbortSignal): Promise<unknown>;
}

function companionServer(name: string, baseUrl: string | undefined): Dependency {
  return {
    name,
    isConfigured: baseUrl !== undefined,
    async probe(signal) {
      const url = new URL('/health', baseUrl?.replace(/^ws/i, 'http'));
      const response = await fetch(url, { signal, redirect: 'manual' });
      await response.body?.cancel();
      if (response.status >= 500) throw new Error(`It answered ${response.status}`);
    },
  };
}

@Injectable()
export class DependencyIndicators {
  /** What /readyz checks. */
  readonly core: Dependency[];
  /** What /status adds. */
  readonly additional: Dependency[];

  constructor(
    settings: Settings,
    database: HealthRepository,
    redis: RedisService,
    broker: BrokerService,
    storage: Storage,
    antivirus: AntivirusService,
    mail: MailService,
    metrics: MetricsService,
  ) {
    metrics.gauge('veza_antivirus_up', 'Whether clamd answers this process', () =>
      withTimeout(ANTIVIRUS_GAUGE_TIMEOUT, antivirus.ping()).then(
        () => 1,
        () => 0,
      ),
    );
    const isEssential = settings.READINESS_STRICT;
    this.core = [
      { name: 'database', isConfigured: true, isEssential: true, probe: () => database.ping() },
      { name: 'redis', isConfigured: redis.isEnabled, isEssential, probe: () => redis.ping() },
      { name: 'rabbitmq', isConfigured: settings.RABBITMQ_ENABLE, isEssential, probe: () => broker.ping() },
    ];
    this.additional = [
      { name: 'storage', isConfigured: true, probe: () => storage.ping() },
      { name: 'clamd', isConfigured: true, probe: () => antivirus.ping() },
      { name: 'mail', isConfigured: settings.SMTP_URL !== undefined, probe: () => mail.assertDelivering() },
      companionServer('chat_server', settings.CHAT_SERVER_URL),
      companionServer('stream_server', settings.STREAM_SERVER_URL),
    ];
  }
}
