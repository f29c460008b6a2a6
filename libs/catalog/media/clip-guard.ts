import { Injectable } from '@nestjs/common';
import { AUDIO_ONLY, type AudioSource, inputArguments, type Mix } from './ffmpeg-arguments.js';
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
      let peak = 0;
      for (const output of mix.mayClip ? outputs : []) peak = Math.max(peak, await this.peakOf(output, options));
      if (peak <= 1) return result;
      gainDb = Math.floor((gainDb - 20 * Math.log10(peak) - MARGIN_DB * count) * 10) / 10;
    }
    throw new UnusableAudioError('The audio cannot be encoded without clipping. Export it again at a lower level.');
  }

  private async peakOf(file: AudioSource, options: RunOptions): Promise<number> {
    let peak = 0;
    let rest: Buffer = Buffer.alloc(0);
    await this.ffmpeg.run([...inputArguments(file), ...AUDIO_ONLY, '-f', 'f32le', 'pipe:1'], options, (chunk) => {
      const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const end = bytes.length - (bytes.length % SAMPLE_BYTES);
      for (let at = 0; at < end; at += SAMPLE_BYTES) peak = Math.max(peak, Math.abs(view.getFloat32(at, true)));
      rest = bytes.subarray(end);
    });
    return peak;
  }
}
