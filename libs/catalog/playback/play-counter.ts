import { Injectable, Logger } from '@nestjs/common';
import type { Request } from 'express';
import { TrackCountersRepository, type TrackVersion } from '#libs/catalog/tracks';
import type { OnSending } from './file-sender.js';

type Count = 'countPlay' | 'countDownload';

const REMEMBER_FOR = 60_000;
const MAX_REMEMBERED = 10_000;
const MAX_USER_AGENT_LENGTH = 200;
/** Safari asks for this many bytes only to learn the size. */
const PROBE_BYTES = 2;

/** Counts plays and downloads. The database removes repeats; a short in-memory cache saves it a query on each seek. */
@Injectable()
export class PlayCounter {
  /** Run for each play of a signed-in user that counts. Higher modules register in `onModuleInit`. */
  readonly onPlay: ((userId: string, trackId: string) => Promise<void>)[] = [];

  private readonly logger = new Logger(PlayCounter.name);
  private readonly recent = new Set<string>();
  private forgetAt = 0;

  constructor(private readonly counters: TrackCountersRepository) {}

  /** Returns the callback for `FileSender.send`. It logs errors and never rejects, so playback continues. */
  callbackFor(count: Count, version: TrackVersion, request: Request, userId?: string): OnSending {
    return ({ end }) => (end < PROBE_BYTES ? undefined : this.count(count, version, request, userId));
  }

  /** Logs errors and never rejects. */
  count(count: Count, version: TrackVersion, request: Request, userId?: string): Promise<void> | undefined {
    const listener =
      userId ?? `${request.ip ?? ''} ${request.get('User-Agent')?.slice(0, MAX_USER_AGENT_LENGTH) ?? ''}`;
    if (!this.isNew(`${count} ${version.trackId} ${listener}`)) return undefined;
    return this.record(count, version, listener, userId).catch((err: unknown) => {
      this.logger.warn({ err }, 'A play or download was not counted');
    });
  }

  private async record(count: Count, version: TrackVersion, listener: string, userId?: string): Promise<void> {
    if (!(await this.counters[count](version, listener)) || count !== 'countPlay' || userId === undefined) return;
    for (const hook of this.onPlay) await hook(userId, version.trackId);
  }

  private isNew(key: string): boolean {
    if (Date.now() > this.forgetAt || this.recent.size >= MAX_REMEMBERED) {
      this.recent.clear();
      this.forgetAt = Date.now() + REMEMBER_FOR;
    }
    if (this.recent.has(key)) return false;
    this.recent.add(key);
    return true;
  }
}
