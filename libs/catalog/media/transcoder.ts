import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { withByteSource } from './byte-source.js';
import { Ffmpeg, UnusableAudioError } from './ffmpeg.js';
import { type AudioFacts, formatOf } from './formats.js';
import { readWavHeader } from './pcm-headers.js';
import { PeakMeter } from './peaks.js';

const PREVIEW_SECONDS = 30;

interface Source {
  path: string;
  contentType: string;
  /** As the file's header states. */
  channels: number | null;
}

export interface Transcoded {
  facts: { [Name in keyof AudioFacts]: NonNullable<AudioFacts[Name]> };
  /** Null for silence, and for a sound shorter than the 400 ms that the measure needs. */
  loudnessLufs: number | null;
  peaks: number[];
  streamPath: string;
  previewPath: string;
}

const METER_RATE = 44_100;
const SILENCE_LUFS = -70;
const MAX_CHANNELS_WITH_LAYOUT = 8;
const AUDIO_ONLY = ['-map', '0:a:0', '-map_metadata', '-1', '-map_chapters', '-1'];

function inputArguments({ path, contentType }: Source): string[] {
  const { demuxer, decoders } = formatOf(contentType);
  return [
    ...['-protocol_whitelist', 'file', '-format_whitelist', demuxer, '-codec_whitelist', decoders.join(',')],
    ...['-threads', '1', '-f', demuxer, '-i', `file:${path}`],
  ];
}

/** MP3 is the one codec that every browser has, and a constant bit rate lets them seek exactly. */
function mp3Arguments(downmix: string, bitRate: string): string[] {
  const filter = `${downmix}aformat=sample_rates=44100|48000:channel_layouts=mono|stereo`;
  return [...AUDIO_ONLY, '-af', filter, '-c:a', 'libmp3lame', '-b:a', bitRate, '-f', 'mp3'];
}

function lastMatch(log: string, pattern: RegExp): string | undefined {
  // Tags are logged too, but earlier.
  return [...log.matchAll(pattern)].at(-1)?.[1];
}

@Injectable()
export class Transcoder {
  constructor(private readonly ffmpeg: Ffmpeg) {}

  /** Decodes once and writes every output into `folder`. Throws UnusableAudioError when the file is at fault. */
  async transcode(source: Source, folder: string, signal: AbortSignal): Promise<Transcoded> {
    const streamPath = join(folder, 'stream.mp3');
    const previewPath = join(folder, 'preview.mp3');
    const samplePath = join(folder, 'sample.wav');
    // ffmpeg cannot mix down a multitrack recording, which has no channel layout.
    const downmix = (source.channels ?? 0) > MAX_CHANNELS_WITH_LAYOUT ? 'pan=stereo|c0=c0|c1=c1,' : '';
    const meter = new PeakMeter();
    const log = await this.ffmpeg.run(
      [
        ...inputArguments(source),
        ...[...mp3Arguments(downmix, '192k'), `file:${streamPath}`],
        ...[...mp3Arguments(downmix, '128k'), '-t', String(PREVIEW_SECONDS), `file:${previewPath}`],
        // A short WAV, whose header has the decoded rate and channel count. The log names only a layout.
        ...[...AUDIO_ONLY, '-t', '0.1', '-f', 'wav', `file:${samplePath}`],
        ...[...AUDIO_ONLY, '-af', `${downmix}ebur128=framelog=verbose`, '-f', 'null', '-'],
        ...[...AUDIO_ONLY, '-af', `${downmix}aformat=channel_layouts=mono|stereo`],
        ...['-ar', String(METER_RATE), '-f', 's16le', 'pipe:1'],
      ],
      { signal, onOutput: (bytes) => meter.add(bytes) },
    );
    const { sampleRate, channels } = (await withByteSource(samplePath, readWavHeader))?.facts ?? {};
    if (!sampleRate || !channels) throw new UnusableAudioError('The file holds no sound. Export it again.');
    const codec = lastMatch(log, /^ {2}Stream #0:\d+ -> #0:0 \((\w+) /gm);
    if (!codec) throw new Error('ffmpeg did not name the codec');
    const durationSeconds = Math.round((meter.samples / Math.min(channels, 2) / METER_RATE) * 1000) / 1000;
    const loudness = Number(lastMatch(log, /^ {4}I: +(-?[\d.]+) LUFS\r?$/gm));
    return {
      facts: { codec, durationSeconds, sampleRate, channels },
      loudnessLufs: loudness > SILENCE_LUFS ? loudness : null,
      peaks: meter.result(),
      streamPath,
      previewPath,
    };
  }
}
