import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { UnusableAudioError } from '#libs/catalog/media';
import type { TrackVersion } from '#libs/catalog/tracks';
import { Settings } from '#libs/platform/config';
import { Database } from '#libs/platform/database';
import { Sweeper } from '#libs/platform/jobs';
import { RefreshStepsService } from './refresh-steps.service.js';
import { RefreshRepository } from './refresh.repository.js';

const POLL_INTERVAL = 2000;
/** Bounds how long the version of a crashed worker waits. */
const LEASE_SECONDS = 15;
const RENEW_INTERVAL = 5000;
/** The pause doubles each time, so this outlasts a storage outage of half an hour. */
const MAX_ATTEMPTS = 10;
const FIND_MISSING_HLS_INTERVAL = 3_600_000;
const BATCH = 5000;

/**
 * Makes what a `ready` track can do without: HLS, a moved preview, and new files for what an earlier release stored.
 * It is one loop for each worker, apart from the processing of uploads, so it never takes one of their slots.
 */
@Injectable()
export class RefreshSweeper implements OnModuleInit {
  private readonly logger = new Logger(RefreshSweeper.name);
  private startSweep?: () => void;

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly sweeper: Sweeper,
    private readonly repository: RefreshRepository,
    private readonly steps: RefreshStepsService,
  ) {}

  onModuleInit(): void {
    this.startSweep = this.sweeper.every(POLL_INTERVAL, 'refresh-renditions', (stopping) => this.sweep(stopping));
    if (!this.settings.HLS_ENABLE) return;
    const findNow = this.sweeper.every(
      FIND_MISSING_HLS_INTERVAL,
      'find-missing-hls',
      async () => (await this.repository.queueMissingHls(BATCH)) === BATCH,
    );
    findNow();
  }

  wake(): void {
    this.startSweep?.();
  }

  private async sweep(stopping: AbortSignal): Promise<boolean> {
    const version = await this.repository.claim(LEASE_SECONDS);
    if (!version) return false;
    if (version.refreshAttempts > MAX_ATTEMPTS) {
      await this.giveUp(version, 'It failed on our side each time. The log has the errors.');
      return true;
    }
    try {
      await this.holding(version, () => this.steps.advance(version, stopping));
    } catch (err) {
      if (stopping.aborted) await this.repository.requeue(this.database, version.id);
      else if (err instanceof UnusableAudioError) await this.giveUp(version, err.message, err);
      else {
        this.logger.warn({ err, version_id: version.id }, 'Renditions could not be refreshed yet');
        await this.repository.postpone(version, 2 ** version.refreshAttempts);
        return false;
      }
    }
    return true;
  }

  private async holding(version: TrackVersion, work: () => Promise<void>): Promise<void> {
    // A lost lease costs only repeated work, since each result is checked under a lock.
    const renew = (): void => void this.repository.postpone(version, LEASE_SECONDS).catch(() => undefined);
    const timer = setInterval(renew, RENEW_INTERVAL);
    await work().finally(() => clearInterval(timer));
  }

  private giveUp({ id }: TrackVersion, reason: string, err?: Error): Promise<void> {
    this.logger.error({ err, version_id: id }, 'Refreshing renditions was given up');
    return this.repository.finish(this.database, id, reason);
  }
}
