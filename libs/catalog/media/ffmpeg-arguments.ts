import { formatOf, FORMATS } from './formats.js';

export interface AudioSource {
  path: string;
  contentType: string;
}

/** A source, and how it becomes what a listener hears. */
export interface Mix extends AudioSource {
  channels: number;
  sampleRate: number;
  /** Zero or negative. */
  gainDb: number;
  /** Loud enough that a lossy codec may push it over full scale. */
  mayClip: boolean;
}

export interface Excerpt {
  startSeconds: number;
  seconds: number;
}

export const METER_RATE = 44_100;
export const AUDIO_ONLY = ['-map', '0:a:0', '-map_metadata', '-1', '-map_chapters', '-1'];

/** The side that each channel goes to, by the usual order of so many. `C` is both. Other counts alternate. */
const SIDES: Partial<Record<number, string>> = {
  3: 'LRC',
  4: 'LRCC',
  5: 'LRCLR',
  6: 'LRCCLR',
  7: 'LRCCCLR',
  8: 'LRCCLRLR',
};

export function inputArguments({ path, contentType }: AudioSource): string[] {
  const { demuxer, decoders } = formatOf(contentType);
  return [
    ...['-y', '-protocol_whitelist', 'file', '-format_whitelist', demuxer, '-codec_whitelist', decoders.join(',')],
    ...['-threads', '1', '-f', demuxer, '-i', `file:${path}`],
  ];
}

/** By position, not by name: ffmpeg's own downmix drops the channel that it takes for the LFE. */
function downmix({ channels, contentType }: Pick<Mix, 'channels' | 'contentType'>): string {
  // A compressed stream may switch between mono and stereo midway, which `pan` cannot follow.
  if (channels <= 2 && formatOf(contentType) !== FORMATS.wav) {
    return `aformat=channel_layouts=${channels === 1 ? 'mono' : 'stereo'}`;
  }
  if (channels === 1) return 'pan=mono|c0=c0';
  const sides = Array.from({ length: channels }, (_, index) => SIDES[channels]?.[index] ?? 'LR'[index % 2]);
  const allBut = (other: string): string =>
    sides.flatMap((side, index) => (side === other ? [] : `${index < 2 ? '' : '0.707*'}c${index}`)).join('+');
  return `pan=stereo|c0=${allBut('R')}|c1=${allBut('L')}`;
}

/** The filters up to an encoder. They work in floating point, so nothing clips before the gain is applied. */
export function mixFilters(mix: Pick<Mix, 'contentType' | 'channels' | 'gainDb'>, excerpt?: Excerpt): string {
  return [
    'aformat=sample_fmts=flt',
    downmix(mix),
    // A recorder's timestamps may have gaps; the samples are what counts.
    'asetpts=N/SR/TB',
    ...(excerpt ? [`atrim=start=${excerpt.startSeconds}:duration=${excerpt.seconds}`, 'asetpts=N/SR/TB'] : []),
    `volume=${mix.gainDb}dB`,
    'aformat=sample_fmts=flt',
  ].join(',');
}

export function encoderInput(mix: Mix, excerpt?: Excerpt): string[] {
  return [...AUDIO_ONLY, '-af', mixFilters(mix, excerpt), '-ar', mix.sampleRate > 44_100 ? '48000' : '44100'];
}

/** Writes 16-bit stereo or mono at METER_RATE to standard output, for a `PeakMeter`. */
export function meterOutput(filters: string): string[] {
  return [...AUDIO_ONLY, '-af', filters, '-ar', String(METER_RATE), '-f', 's16le', 'pipe:1'];
}
