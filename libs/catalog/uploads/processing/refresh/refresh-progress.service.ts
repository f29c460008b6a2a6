import { Injectable } from '@nestjs/common';
import { MetricsService } from '#libs/platform/observability';
import { MAX_LISTED_FAILURES, type RenditionProgressView } from './refresh-progress.dto.js';
import { RefreshRepository } from './refresh.repository.js';

@Injectable()
export class RefreshProgressService {
  constructor(
    private readonly repository: RefreshRepository,
    metrics: MetricsService,
  ) {
    metrics.gauge('veza_renditions_pending', 'Audio versions that wait for background rendering.', () =>
      repository.countPending(),
    );
    metrics.gauge('veza_renditions_failed', 'Audio versions whose background rendering was given up.', () =>
      repository.countFailed(),
    );
  }

  async progress(): Promise<RenditionProgressView> {
    const pending = await this.repository.countPending();
    const failed = await this.repository.countFailed();
    const total = await this.repository.countReady();
    const failures = (await this.repository.findFailed(MAX_LISTED_FAILURES)).map((version) => ({
      track_id: version.trackId,
      version: version.number,
      reason: version.refreshError ?? '',
    }));
    return { total, done: Math.max(0, total - pending - failed), pending, failed, failures };
  }

  async retryFailed(): Promise<RenditionProgressView> {
    await this.repository.requeueFailed();
    return this.progress();
  }
}
