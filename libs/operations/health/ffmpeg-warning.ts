import { Injectable, Logger, type OnApplicationBootstrap } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { isFfmpegOnPath, NO_SYSTEM_FFMPEG } from './system-ffmpeg.js';

@Injectable()
export class FfmpegWarning implements OnApplicationBootstrap {
  constructor(private readonly settings: Settings) {}

  onApplicationBootstrap(): void {
    if (!this.settings.isDeployed || this.settings.FFMPEG_PATH || isFfmpegOnPath()) return;
    new Logger('Server').warn(`${NO_SYSTEM_FFMPEG} Install ffmpeg, or set FFMPEG_PATH.`);
  }
}
