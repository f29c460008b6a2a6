import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { withByteSource } from './byte-source.js';
import {
  AUDIO_ONLY,
  type AudioSource,
  inputArguments,
  METER_RATE,
  meterOutput,
  type Mix,
  mixFilters,
} from './ffmpeg-arguments.js';
import { Ffmpeg, type RunOptions, UnusableAudioError } from './ffmpeg.js';
import type { AudioFacts } from './formats.js';
import { readWavHeader } from './pcm-headers.js';
import { PeakMeter } from './peaks.js';

export interface Analysis {
  facts: { [Name in keyof AudioFacts]: NonNullable<AudioFacts[Name]> };
  /** Null for silence, and for a sound shorter than the 400 ms that the measure needs. */
  loudnessLufs: number | null;
  /** Null for silence. */
  truePeakDbtp: number | null;
  mix: Mix;
}

const SILENCE_LUFS = -70;
/** The headroom that EBU R 128 leaves for a lossy codec. */
const CEILING_DBTP = -1;
/** Below this, no codec's overshoot reaches full scale. */
const SAFE_DBTP = -5;
const CODEC_PATTERN = /^ {2}Stream #0:\d+ -> #0:0 \((\w+) /gm;

function lastMatch(log: string, pattern: RegExp): string | undefined {
  // Tags are logged too, but earlier.
  return [...log.matchAll(pattern)].at(-1)?.[1];
}

/** A short WAV, whose header has the decoded rate and channel count. The log names only a layout. */
const sampleOutput = (path: string): string[] => [...AUDIO_ONLY, '-t', '0.1', '-f', 'wav', `file:${path}`];

async function readSample(path: string): Promise<{ sampleRate: number; channels: number }> {
  const { sampleRate, channels } = (await withByteSource(path, readWavHeader))?.facts ?? {};
  if (!sampleRate || !channels) throw new UnusableAudioError('The file holds no sound. Export it again.');
  return { sampleRate, channels };
}

/** Decodes a file to measure it. Of more than two channels, it measures the stereo mix. */
@Injectable()
export class AudioAnalyser {
  constructor(private readonly ffmpeg: Ffmpeg) {}

  /** `statedChannels` comes from the file's header. Throws UnusableAudioError when the file is at fault. */
  async analyse(
    source: AudioSource,
    statedChannels: number | null,
    folder: string,
    options: RunOptions,
  ): Promise<Analysis> {
    const samplePath = join(folder, 'sample.wav');
    const expected = statedChannels ?? (await this.countChannels(source, samplePath, options));
    const analysis = await this.measure(source, expected, samplePath, options);
    const { channels } = analysis.facts;
    return channels === expected ? analysis : this.measure(source, channels, samplePath, options);
  }

  private async countChannels(source: AudioSource, samplePath: string, options: RunOptions): Promise<number> {
    await this.ffmpeg.run([...inputArguments(source), ...sampleOutput(samplePath)], options, () => undefined);
    return (await readSample(samplePath)).channels;
  }

  private async measure(
    source: AudioSource,
    channels: number,
    samplePath: string,
    options: RunOptions,
  ): Promise<Analysis> {
    const filters = mixFilters({ ...source, channels, gainDb: 0 });
    const meter = new PeakMeter();
    const log = await this.ffmpeg.run(
      [
        ...inputArguments(source),
        ...sampleOutput(samplePath),
        // The padding flushes the true-peak filter, which would miss the end of a very short sound.
        ...[...AUDIO_ONLY, '-af', `${filters},apad=pad_len=64,ebur128=peak=true:framelog=verbose`, '-f', 'null', '-'],
        ...meterOutput(filters),
      ],
      options,
      (bytes) => meter.add(bytes),
    );
    const sample = await readSample(samplePath);
    const codec = lastMatch(log, CODEC_PATTERN);
    if (!codec) throw new Error('ffmpeg did not name the codec');
    const durationSeconds = Math.round((meter.samples / Math.min(sample.channels, 2) / METER_RATE) * 1000) / 1000;
    const loudness = Number(lastMatch(log, /^ {4}I: +(-?[\d.]+) LUFS\r?$/gm));
    const peak = Number(lastMatch(log, /^ {4}Peak: +(\S+) dBFS\r?$/gm));
    const gainDb = peak > CEILING_DBTP ? Math.round((CEILING_DBTP - peak) * 10) / 10 : 0;
    return {
      facts: { codec, durationSeconds, ...sample },
      loudnessLufs: loudness > SILENCE_LUFS ? loudness : null,
      truePeakDbtp: Number.isFinite(peak) ? peak : null,
      mix: { ...source, ...sample, gainDb, mayClip: mayClip(peak) },
    };
  }
}

/** Whether audio with this true peak must be checked for clipping once it is encoded. */
export function mayClip(truePeakDbtp: number | null): boolean {
  return truePeakDbtp !== null && truePeakDbtp > SAFE_DBTP;
}
