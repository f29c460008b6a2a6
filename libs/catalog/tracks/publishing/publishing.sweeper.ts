import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Database } from '#libs/platform/database';
import { Sweeper } from '#libs/platform/jobs';
import type { TrackInput } from '../track-input.dto.js';
import { TrackWriter } from '../track-writer.js';
import { PublishingRepository } from './publishing.repository.js';

const POLL_INTERVAL = 1000;

/** Makes a track public when its `publish_at` has come. The change clears that time, so it happens once. */
@Injectable()
export class PublishingSweeper implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly sweeper: Sweeper,
    private readonly publishing: PublishingRepository,
    private readonly writer: TrackWriter,
  ) {}

  onModuleInit(): void {
    this.sweeper.every(POLL_INTERVAL, 'publish-tracks', () => this.publishNext());
  }

  private publishNext(): Promise<boolean> {
    return this.database.transaction(async (tx) => {
      const track = await this.publishing.claimDue(tx);
      if (!track) return false;
      // A taken-down track loses its date, so that lifting the takedown months later publishes nothing.
      const change: TrackInput = { publish_at: null, visibility: track.takenDownAt ? undefined : 'public' };
      await this.writer.update(tx, track.id, change, null);
      return true;
    });
  }
}
