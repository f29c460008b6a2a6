import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { AUDIO_ONLY, encoderInput, inputArguments, type Mix } from './ffmpeg-arguments.js';
import { Ffmpeg, type RunOptions } from './ffmpeg.js';
import { FORMATS } from './formats.js';

export const DELIVERY_FORMATS = ['mp3', 'flac'] as const;

export type DeliveryFormat = (typeof DELIVERY_FORMATS)[number];

export interface DeliveryTags {
  title: string;
  artist: string | null;
  album: string | null;
  genre: string | null;
  bpm: number | null;
  key: string | null;
  isrc: string | null;
  /** Of a JPEG file. */
  coverPath?: string;
}

/** ffmpeg knows the other tags by one name in both formats. */
const TAG_NAMES: Record<DeliveryFormat, Partial<Record<string, string>>> = {
  mp3: { bpm: 'TBPM', key: 'TKEY', isrc: 'TSRC' },
  flac: { bpm: 'BPM', key: 'INITIALKEY', isrc: 'ISRC' },
};

const COVER_INPUT = ['-protocol_whitelist', 'file', '-f', 'mjpeg', '-i'];
const COVER_OUTPUT = [
  ...['-map', '1:v:0', '-c:v', 'copy', '-disposition:v', 'attached_pic'],
  ...['-metadata:s:v', 'comment=Cover (front)'],
];

function audioArguments(format: DeliveryFormat, mix: Mix): string[] {
  // In ID3v2.3 a slash would split one artist into two.
  if (format === 'mp3') return [...encoderInput(mix), '-c:a', 'libmp3lame', '-b:a', '320k', '-id3v2_version', '4'];
  const gain = mix.gainDb < 0 ? ['-af', `volume=${mix.gainDb}dB`] : [];
  return [...AUDIO_ONLY, ...gain, '-c:a', 'flac'];
}

/** Each tag is one argument, and ffmpeg takes all that follows its first `=` as it is. */
function tagArguments(format: DeliveryFormat, tags: Omit<DeliveryTags, 'coverPath'>): string[] {
  return Object.entries(tags).flatMap(([name, value]) =>
    value === null ? [] : ['-metadata', `${TAG_NAMES[format][name] ?? name}=${value}`],
  );
}

export const deliveryContentType = (format: DeliveryFormat): string => FORMATS[format].contentType;

/** Writes the tagged files that buyers download. Throws UnusableAudioError when the source is at fault. */
@Injectable()
export class DeliveryEncoder {
  constructor(private readonly ffmpeg: Ffmpeg) {}

  /** Returns the path of the file in `folder`. */
  async encode(
    format: DeliveryFormat,
    mix: Mix,
    { coverPath, ...tags }: DeliveryTags,
    folder: string,
    options: RunOptions,
  ): Promise<string> {
    const path = join(folder, `delivery.${format}`);
    const args = [
      ...inputArguments(mix),
      ...(coverPath ? [...COVER_INPUT, `file:${coverPath}`] : []),
      ...audioArguments(format, mix),
      ...(coverPath ? COVER_OUTPUT : []),
      ...tagArguments(format, tags),
      // The progress report is what ends ffmpeg if this process is killed.
      ...['-progress', 'pipe:1', '-f', format, `file:${path}`],
    ];
    await this.ffmpeg.run(args, options, () => undefined);
    return path;
  }
}
