import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rm, stat, utimes } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Settings } from '#libs/platform/config';

const TOUCH_INTERVAL = 60_000;
const ABANDONED_AFTER = 30 * TOUCH_INTERVAL;

function removeFolder(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true, maxRetries: 2 });
}

/**
 * Local folders for files being received or processed. They are inside UPLOAD_DIR, so storing on disk is a rename.
 * Processes may share the space: each keeps touching the folders it uses, and removes those that nobody touches.
 */
@Injectable()
export class TempFolderService implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger(TempFolderService.name);
  private readonly root: string;
  private readonly inUse = new Set<string>();
  private timer?: NodeJS.Timeout;

  constructor(settings: Settings) {
    this.root = resolve(settings.UPLOAD_DIR, 'scratch');
  }

  /** Runs `work` with an empty folder, and removes the folder afterwards. */
  async use<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
    const folder = join(this.root, randomUUID());
    await mkdir(folder, { recursive: true, mode: 0o750 });
    this.inUse.add(folder);
    try {
      return await work(folder);
    } finally {
      this.inUse.delete(folder);
      await removeFolder(folder).catch((err: unknown) => this.logger.warn({ err }, 'A scratch folder was left'));
    }
  }

  onApplicationBootstrap(): void {
    void this.removeAbandoned();
    this.timer = setInterval(() => void this.removeAbandoned(), TOUCH_INTERVAL).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  private async removeAbandoned(): Promise<void> {
    const names = await readdir(this.root).catch(() => []);
    // Another process may remove any of these folders meanwhile.
    await Promise.allSettled(
      names.map(async (name) => {
        const folder = join(this.root, name);
        if (this.inUse.has(folder)) await utimes(folder, new Date(), new Date());
        else if ((await stat(folder)).mtimeMs < Date.now() - ABANDONED_AFTER) await removeFolder(folder);
      }),
    );
  }
}
