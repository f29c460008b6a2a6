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

export const SUPPORTED_FORMATS = 'MP3, MP2, WAV, W64, AIFF, CAF, FLAC, WavPack, Ogg, WebM, M4A, 3GP, AMR or ADTS AAC';

const MPEG = ['mp3float', 'mp3', 'mp2float', 'mp2'];
const AMR = ['amrnb', 'amrwb'];
const WIDE_SAMPLES = ['s16', 's24', 's32', 'f32', 'f64'].flatMap((sample) => [`${sample}le`, `${sample}be`]);
const PCM = ['u8', 's8', 'alaw', 'mulaw', ...WIDE_SAMPLES].map((sample) => `pcm_${sample}`);
const WAVE = [...PCM, ...MPEG, 'adpcm_ms', 'adpcm_ima_wav', 'gsm_ms'];

export const FORMATS = {
  mp3: { contentType: 'audio/mpeg', extension: 'mp3', demuxer: 'mp3', decoders: MPEG },
  wav: { contentType: 'audio/wav', extension: 'wav', demuxer: 'wav', decoders: WAVE },
  w64: { contentType: 'audio/x-w64', extension: 'w64', demuxer: 'w64', decoders: WAVE },
  aiff: { contentType: 'audio/aiff', extension: 'aiff', demuxer: 'aiff', decoders: [...PCM, 'adpcm_ima_qt'] },
  flac: { contentType: 'audio/flac', extension: 'flac', demuxer: 'flac', decoders: ['flac'] },
  ogg: { contentType: 'audio/ogg', extension: 'ogg', demuxer: 'ogg', decoders: ['vorbis', 'opus', 'flac'] },
  m4a: {
    contentType: 'audio/mp4',
    extension: 'm4a',
    demuxer: 'mov',
    decoders: ['aac', 'alac', 'opus', 'flac', ...AMR],
  },
  adts: { contentType: 'audio/aac', extension: 'aac', demuxer: 'aac', decoders: ['aac'] },
  caf: {
    contentType: 'audio/x-caf',
    extension: 'caf',
    demuxer: 'caf',
    decoders: [...PCM, 'adpcm_ima_qt', 'aac', 'alac', 'opus'],
  },
  wavpack: { contentType: 'audio/x-wavpack', extension: 'wv', demuxer: 'wv', decoders: ['wavpack'] },
  webm: {
    contentType: 'audio/webm',
    extension: 'webm',
    demuxer: 'matroska',
    decoders: [...PCM, 'opus', 'vorbis', 'aac', 'flac'],
  },
  amr: { contentType: 'audio/amr', extension: 'amr', demuxer: 'amr', decoders: AMR },
} satisfies Record<string, AudioFormat>;

export function formatOf(contentType: string): AudioFormat {
  const format = Object.values(FORMATS).find((candidate) => candidate.contentType === contentType);
  if (!format) throw new Error(`No audio format has the type ${contentType}`);
  return format;
}
