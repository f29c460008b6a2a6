export interface AudioFormat {
  contentType: string;
  extension: string;
  /** ffmpeg's names for the one demuxer and the only decoders that may touch such a file. */
  demuxer: string;
  decoders: string[];
}

/** Null where a file's header does not say. All are known after decoding. */
export interface AudioFacts {
  /** As ffmpeg names it. */
  codec: string | null;
  durationSeconds: number | null;
  sampleRate: number | null;
  channels: number | null;
}

export const SUPPORTED_FORMATS = 'MP3, WAV, AIFF, FLAC, Ogg Vorbis, Opus, M4A (AAC or ALAC) or ADTS AAC';

const MP3 = ['mp3float', 'mp3'];
const WIDE_SAMPLES = ['s16', 's24', 's32', 'f32', 'f64'].flatMap((sample) => [`${sample}le`, `${sample}be`]);
const PCM = ['u8', 's8', 'alaw', 'mulaw', ...WIDE_SAMPLES].map((sample) => `pcm_${sample}`);

export const FORMATS = {
  mp3: { contentType: 'audio/mpeg', extension: 'mp3', demuxer: 'mp3', decoders: MP3 },
  wav: {
    contentType: 'audio/wav',
    extension: 'wav',
    demuxer: 'wav',
    decoders: [...PCM, ...MP3, 'adpcm_ms', 'adpcm_ima_wav'],
  },
  aiff: { contentType: 'audio/aiff', extension: 'aiff', demuxer: 'aiff', decoders: [...PCM, 'adpcm_ima_qt'] },
  flac: { contentType: 'audio/flac', extension: 'flac', demuxer: 'flac', decoders: ['flac'] },
  ogg: { contentType: 'audio/ogg', extension: 'ogg', demuxer: 'ogg', decoders: ['vorbis', 'opus', 'flac'] },
  m4a: { contentType: 'audio/mp4', extension: 'm4a', demuxer: 'mov', decoders: ['aac', 'alac'] },
  adts: { contentType: 'audio/aac', extension: 'aac', demuxer: 'aac', decoders: ['aac'] },
} satisfies Record<string, AudioFormat>;

export function formatOf(contentType: string): AudioFormat {
  const format = Object.values(FORMATS).find((candidate) => candidate.contentType === contentType);
  if (!format) throw new Error(`No audio format has the type ${contentType}`);
  return format;
}
