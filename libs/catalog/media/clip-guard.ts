import { Injectable } from '@nestjs/common';
import { type AudioSource, inputArguments, type Mix } from './ffmpeg-arguments.js';
import { Ffmpeg, type RunOptions, UnusableAudioError } from './ffmpeg.js';

const MAX_ENCODINGS = 6;
const MARGIN_DB = 0.5;
const SAMPLE_BYTES = 4;

/** A lossy codec overshoots by an amount that depends on the music, so loud audio is decoded again to be sure. */
@Injectable()
export class ClipGuard {
  constructor(private readonly ffmpeg: Ffmpeg) {}

  /** Repeats `encode` with less gain until none of `outputs` goes over full scale. Returns its last result. */
  async encode<Result>(
    mix: Mix,
    outputs: AudioSource[],
    options: RunOptions,
    encode: (mix: Mix) => Promise<Result>,
  ): Promise<Result> {
    let { gainDb } = mix;
    for (let count = 1; count <= MAX_ENCODINGS; count++) {
      const result = await encode({ ...mix, gainDb });
      const peak = mix.mayClip ? await this.peakOf(outputs, options) : 0;
      if (peak <= 1) return result;
      gainDb = Math.floor((gainDb - 20 * Math.log10(peak) - MARGIN_DB * count) * 10) / 10;
    }
    throw new UnusableAudioError('The audio cannot be encoded without clipping. Export it again at a lower level.');
  }

  /** One run decodes the files end to end. They have the same rate and channels, so nothing is resampled. */
  private async peakOf(files: AudioSource[], options: RunOptions): Promise<number> {
    const joined = `${files.map((_, index) => `[${index}:a:0]`).join('')}concat=n=${files.length}:v=0:a=1`;
    const args = [...files.flatMap(inputArguments), '-filter_complex', joined, '-f', 'f32le', 'pipe:1'];
    let peak = 0;
    let rest: Buffer = Buffer.alloc(0);
    await this.ffmpeg.run(args, options, (chunk) => {
      const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const end = bytes.length - (bytes.length % SAMPLE_BYTES);
      for (let at = 0; at < end; at += SAMPLE_BYTES) peak = Math.max(peak, Math.abs(view.getFloat32(at, true)));
      rest = bytes.subarray(end);
    });
    return peak;
  }
}
