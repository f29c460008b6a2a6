import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { UnusableAudioError } from '#libs/catalog/media';
import { Sweeper } from '#libs/platform/jobs';
import { type Attempt, DeliveryFilesRepository } from './delivery-files.repository.js';
import { DeliveryMaker } from './delivery-maker.js';

const POLL_INTERVAL = 2000;
const RENEW_INTERVAL = 5000;
/** A fault of the server counts as a failure from this attempt on, some minutes after the first. */
const PATIENT_ATTEMPTS = 5;

/** Makes the MP3 and FLAC files that are due, one at a time in each worker. It never gives one up. */
@Injectable()
export class DeliverySweeper implements OnModuleInit {
  private readonly logger = new Logger(DeliverySweeper.name);
  private startSweep?: () => void;

  constructor(
    private readonly sweeper: Sweeper,
    private readonly files: DeliveryFilesRepository,
    private readonly maker: DeliveryMaker,
  ) {}

  onModuleInit(): void {
    this.startSweep = this.sweeper.every(POLL_INTERVAL, 'delivery-files', (stopping) => this.sweep(stopping));
  }

  wake(): void {
    this.startSweep?.();
  }

  private async sweep(stopping: AbortSignal): Promise<boolean> {
    const attempt = await this.files.claim();
    if (!attempt) return false;
    // A lost lease costs only repeated work, since only the latest attempt can record its file.
    const timer = setInterval(() => void this.files.renew(attempt).catch(() => undefined), RENEW_INTERVAL);
    try {
      await this.maker.make(attempt, stopping);
    } catch (err) {
      await (stopping.aborted ? this.files.release(attempt) : this.recordFailure(attempt, err));
    } finally {
      clearInterval(timer);
    }
    return true;
  }

  private recordFailure(attempt: Attempt, err: unknown): Promise<void> {
    const serverFault = attempt.attempts < PATIENT_ATTEMPTS ? null : 'It keeps failing on our side.';
    const reason = err instanceof UnusableAudioError ? err.message : serverFault;
    const context = { err, version_id: attempt.versionId, format: attempt.format };
    this.logger[reason ? 'error' : 'warn'](context, 'A file for buyers could not be made');
    return this.files.postpone(attempt, reason);
  }
}
