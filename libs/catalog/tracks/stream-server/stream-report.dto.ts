import { ApiChoice, ApiId, Field, httpUrl, integer, type Kind, oneOf, text } from '#libs/platform/http';
import { TRACK_STATUSES, type TrackStatus } from '../versions/track-version.entity.js';

const EXAMPLE_MANIFEST = 'https://stream.example.com/hls/master.m3u8';
const WHOLE_URL = httpUrl(EXAMPLE_MANIFEST);
const PATH = /^\/(?!\/)[^\s\\]{0,2047}$/;

/** Empty text counts as none, because a report of a failure has no manifest to name. */
const MANIFEST: Kind = {
  ...WHOLE_URL,
  schema: { type: 'string', maxLength: 2048, example: EXAMPLE_MANIFEST },
  expected: `${WHOLE_URL.expected}, or a path that starts with /`,
  accepts: (value) => WHOLE_URL.accepts(value) || (typeof value === 'string' && PATH.test(value)),
  normalise: (value) => value.trim() || undefined,
};

export class StreamReportInput {
  @Field(oneOf(['ready', 'processing', 'failed', 'error']), { description: '`error` means `failed`.' })
  status!: TrackStatus | 'error';

  @Field(MANIFEST, { optional: true })
  manifest_url?: string;

  @Field(text({ min: 0, max: 2000, example: 'The segmenter ran out of disk.' }), { optional: true })
  error?: string;

  @Field(integer({ min: 1, max: 1_000_000, example: 1 }), {
    optional: true,
    description: 'The audio version that the report is about; the current one unless given.',
  })
  version?: number;
}

export class StreamReportView {
  @ApiId() track_id!: string;
  @ApiChoice(TRACK_STATUSES) status!: TrackStatus;
}
