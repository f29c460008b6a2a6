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

type ValidatedFile = Pick<NewVersion, 'sizeBytes' | 'sha256' | 'scanStatus'>;

export type ValidatedAudio = InspectedAudio & ValidatedFile;

async function sha256Of(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

/** Checks a file's content: not empty, free of malware, and audio of a supported format. */
@Injectable()
export class UploadValidationService {
  private readonly logger = new Logger(UploadValidationService.name);

  constructor(
    private readonly settings: Settings,
    private readonly antivirus: AntivirusService,
  ) {}

  async validate(path: string): Promise<ValidatedAudio> {
    // Scan first, so that no parser reads a file that is known to be malicious.
    const file = await this.validateUnopened(path);
    const audio = await inspectAudio(path);
    if (!audio) throw unsupportedAudio();
    return { ...audio, ...file };
  }

  /** For a file of any type. Only the virus scanner looks inside it. */
  async validateUnopened(path: string): Promise<ValidatedFile> {
    const { size: sizeBytes } = await stat(path);
    if (sizeBytes === 0) throw emptyFile();
    return { sizeBytes, scanStatus: await this.scan(path), sha256: await sha256Of(path) };
  }

  private async scan(path: string): Promise<NewVersion['scanStatus']> {
    const result = await this.antivirus.scan(path);
    if (result.status === 'infected') {
      this.logger.warn({ signature: result.signature }, 'An infected upload was refused');
      throw malwareFound(result.signature);
    }
    if (result.status === 'unscanned') {
      if (this.settings.CLAMAV_REQUIRED) throw antivirusUnavailable(result.cause);
      const level = this.settings.isDeployed ? 'warn' : 'debug';
      this.logger[level]({ reason: describeError(result.cause).message }, 'An upload was not scanned');
    }
    return result.status;
  }
}
