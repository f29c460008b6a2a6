import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { ClipGuard } from './clip-guard.js';
import {
  encoderInput,
  type Excerpt,
  inputArguments,
  METER_RATE,
  meterOutput,
  type Mix,
  mixFilters,
} from './ffmpeg-arguments.js';
import { Ffmpeg, type RunOptions } from './ffmpeg.js';
import { FORMATS } from './formats.js';
import { PeakMeter } from './peaks.js';

export interface Mp3File {
  path: string;
  peaks: number[];
}

const { contentType } = FORMATS.mp3;

/** MP3 is the one codec that every browser has, and a constant bit rate lets them seek exactly. */
function mp3Output(path: string, mix: Mix, excerpt?: Excerpt): string[] {
  return [
    ...encoderInput(mix, excerpt),
    '-c:a',
    'libmp3lame',
    '-b:a',
    excerpt ? '128k' : '192k',
    '-f',
    'mp3',
    `file:${path}`,
  ];
}

/** Writes MP3 files into `folder`. Throws UnusableAudioError when the source is at fault. */
@Injectable()
export class Transcoder {
  constructor(
    private readonly ffmpeg: Ffmpeg,
    private readonly clipGuard: ClipGuard,
  ) {}

  /** The whole track and its preview, from one decoding. */
  transcode(
    source: Mix,
    excerpt: Excerpt,
    folder: string,
    options: RunOptions,
  ): Promise<{ stream: Mp3File; preview: Mp3File; gainDb: number }> {
    const [streamPath, previewPath] = [join(folder, 'stream.mp3'), join(folder, 'preview.mp3')];
    const offsetOf = (seconds: number): number => Math.round(seconds * METER_RATE) * Math.min(source.channels, 2) * 2;
    const [start, end] = [offsetOf(excerpt.startSeconds), offsetOf(excerpt.startSeconds + excerpt.seconds)];
    const outputs = [streamPath, previewPath].map((path) => ({ path, contentType }));
    return this.clipGuard.encode(source, outputs, options, async (mix) => {
      const [whole, part] = [new PeakMeter(), new PeakMeter()];
      const args = [
        ...mp3Output(streamPath, mix),
        ...mp3Output(previewPath, mix, excerpt),
        ...meterOutput(mixFilters(mix)),
      ];
      let offset = 0;
      await this.ffmpeg.run([...inputArguments(mix), ...args], options, (bytes) => {
        whole.add(bytes);
        part.add(bytes.subarray(Math.max(0, start - offset), Math.max(0, end - offset)));
        offset += bytes.length;
      });
      return {
        stream: { path: streamPath, peaks: whole.result() },
        preview: { path: previewPath, peaks: part.result() },
        gainDb: mix.gainDb,
      };
    });
  }

  cutPreview(source: Mix, excerpt: Excerpt, folder: string, options: RunOptions): Promise<Mp3File> {
    const path = join(folder, 'preview.mp3');
    return this.clipGuard.encode(source, [{ path, contentType }], options, async (mix) => {
      const meter = new PeakMeter();
      const args = [...inputArguments(mix), ...mp3Output(path, mix, excerpt), ...meterOutput(mixFilters(mix, excerpt))];
      await this.ffmpeg.run(args, options, (bytes) => meter.add(bytes));
      return { path, peaks: meter.result() };
    });
  }
}
