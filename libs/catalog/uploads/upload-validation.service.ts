import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { Injectable, Logger } from '@nestjs/common';
import { AntivirusService } from '#libs/catalog/antivirus';
import { inspectAudio, type InspectedAudio } from '#libs/catalog/media';
import type { NewVersion } from '#libs/catalog/tracks';
import { Settings } from '#libs/platform/config';
import { describeError } from '#libs/platform/observability';
import { antivirusUnavailable, emptyFile, malwareFound, unsupportedAudio } from './upload-errors.js';

export type ScreenedAudio = InspectedAudio & Pick<NewVersion, 'sizeBytes' | 'sha256' | 'scanStatus'>;

async function sha256Of(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

/** The checks on a file's content. */
@Injectable()
export class UploadValidationService {
  private readonly logger = new Logger(UploadValidationService.name);

  constructor(
    private readonly settings: Settings,
    private readonly antivirus: AntivirusService,
  ) {}

  async screen(path: string): Promise<ScreenedAudio> {
    const { size: sizeBytes } = await stat(path);
    if (sizeBytes === 0) throw emptyFile();
    // First, so that no parser of ours reads a file that is known to be hostile.
    const scanStatus = await this.scan(path);
    const audio = await inspectAudio(path);
    if (!audio) throw unsupportedAudio();
    return { ...audio, sizeBytes, scanStatus, sha256: await sha256Of(audio.path) };
  }

  private async scan(path: string): Promise<NewVersion['scanStatus']> {
    const verdict = await this.antivirus.scan(path);
    if (verdict.outcome === 'infected') {
      this.logger.warn({ signature: verdict.signature }, 'An infected upload was refused');
      throw malwareFound(verdict.signature);
    }
    if (verdict.outcome === 'unscanned') {
      if (this.settings.CLAMAV_REQUIRED) throw antivirusUnavailable(verdict.cause);
      const level = this.settings.isDeployed ? 'warn' : 'debug';
      this.logger[level]({ reason: describeError(verdict.cause).message }, 'An upload was not scanned');
    }
    return verdict.outcome;
  }
}
