import { type Definitions, neededWith, onWhenSet, sameAs } from '../definition.js';
import { byteSize, duration, flag, format, httpUrl, integer, secret, text, timeout } from '../formats.js';

const socketAddress = format<{ path: string } | { host: string; port: number }>(
  'host:port or the absolute path of a socket',
  (value) => {
    const path = /^(?:unix:(?:\/\/)?)?(\/.+)$/.exec(value)?.[1];
    if (path) return { path };
    const [, ipv6, name, port = '3310'] = /^(?:tcp:\/\/)?(?:\[([\da-f:]+)]|([\w.-]+))(?::(\d+))?$/i.exec(value) ?? [];
    const host = ipv6 ?? name;
    return host && Number(port) > 0 && Number(port) < 65_536 ? { host, port: Number(port) } : undefined;
  },
);

export const audio = {
  UPLOAD_DIR: {
    about: 'Where audio is kept. With object storage it holds only the files being received or processed.',
    format: text,
    default: 'uploads',
  },
  MAX_CONCURRENT_UPLOADS: {
    about: 'Uploads that one process takes at once.',
    format: integer(1, 10_000),
    default: '10',
  },
  MAX_CONCURRENT_UPLOADS_PER_USER: {
    about: 'How many of those one account may have.',
    format: integer(1, 10_000),
    default: sameAs('MAX_CONCURRENT_UPLOADS'),
  },
  MAX_UPLOAD_BYTES: { about: 'The largest audio file.', format: byteSize, default: '2GiB' },
  STORAGE_QUOTA_BYTES: {
    about: 'The audio that one account may store, such as 20GiB. Unset, there is no limit.',
    format: byteSize,
  },
  DEFAULT_DOWNLOADABLE: {
    about: 'The `downloadable` of a new track whose upload does not say.',
    format: flag,
    default: 'true',
    recommended: {
      value: 'false',
      risk: 'Anyone can download the original of a public track unless its owner opts out.',
    },
  },
  UPLOAD_EXPIRE_AFTER: {
    about: 'How long a resumable upload is kept after its last bytes arrived.',
    format: timeout,
    default: '24h',
  },
  DELETED_AUDIO_RETENTION: {
    about: 'How long the audio of a deleted track is kept. Audio that was ever ordered is kept for good.',
    format: duration,
    default: '7d',
  },
  FILE_CLEANUP_INTERVAL: { about: 'How often files that nothing needs are removed.', format: timeout, default: '10m' },
  S3_BUCKET: {
    about: 'Keeps audio in this bucket of an S3-compatible service instead of UPLOAD_DIR.',
    format: text,
    required: neededWith('S3_ENDPOINT'),
  },
  S3_ENDPOINT: { about: 'The URL of the service. Unset, Amazon S3.', format: httpUrl },
  S3_REGION: { about: 'The region of the bucket.', format: text, default: 'us-east-1' },
  S3_ACCESS_KEY_ID: {
    about: "Unset, the AWS SDK's usual sources of credentials are used.",
    format: text,
    required: neededWith('S3_SECRET_ACCESS_KEY'),
  },
  S3_SECRET_ACCESS_KEY: {
    about: 'The secret of that key.',
    format: secret(1),
    required: neededWith('S3_ACCESS_KEY_ID'),
  },
  S3_FORCE_PATH_STYLE: {
    about: 'Names the bucket in the path instead of the host.',
    format: flag,
    default: onWhenSet('S3_ENDPOINT'),
  },
  FFMPEG_PATH: { about: 'The ffmpeg program. Unset, the one on PATH, else the one installed by npm.', format: text },
  PROCESSING_CONCURRENCY: {
    about: 'Tracks that one worker processes at once.',
    format: integer(1, 64),
    default: '2',
  },
  PROCESSING_TIMEOUT: { about: 'How long ffmpeg may work on one track.', format: timeout, default: '30m' },
  HLS_ENABLE: {
    about:
      'Makes and serves AAC HLS at two bit rates beside the MP3. Switched on later, it catches up in the background.',
    format: flag,
    default: 'true',
  },
  CLAMAV_ADDRESS: {
    about: 'clamd, as host:port or the path of its socket.',
    format: socketAddress,
    default: 'localhost:3310',
  },
  CLAMAV_TIMEOUT: { about: 'How long clamd may stay silent during a scan.', format: timeout, default: '3m' },
  CLAMAV_REQUIRED: {
    about: 'True refuses uploads while clamd is down; false accepts them, marked unscanned.',
    format: flag,
    default: {
      about: 'true in production, else false',
      compute: (read) => String(read('APP_ENV')?.toLowerCase() === 'production'),
    },
    recommended: { value: 'true', risk: 'Uploads are accepted unscanned while clamd is down.' },
  },
  STREAM_SERVER_URL: { about: 'The separate stream server.', format: httpUrl },
  STREAM_SERVER_INTERNAL_API_KEY: {
    about: "The key of the stream server's callback, which is closed while this is unset.",
    format: secret(8),
  },
} as const satisfies Definitions;
