import type { Tags } from '#libs/catalog/media';
import {
  assertFutureSchedule,
  MAX_GENRES,
  mergeSchedule,
  parseIsrc,
  TRACK_TEXT_LIMITS,
  TrackInput,
} from '#libs/catalog/tracks';
import { assertStorable, parseInput, Problem } from '#libs/platform/http';
import { titleFromFilename } from './filename.js';
import type { UploadRequest } from './upload-request.js';

const MAX_BPM = 999;

/** Accepts the fields of TrackInput. Any other is an error: a mistyped `visibility` must not publish a master. */
export function parseTrackFields({ fields, trackId, startedAt }: UploadRequest): TrackInput {
  assertStorable(fields);
  const parsed = parseInput(TrackInput, fields, 'form');
  const [field] = Object.entries(parsed).find(([, value]) => value !== undefined) ?? [];
  if (trackId && field) {
    throw Problem.invalid({ field, message: 'cannot come with a new version: change it with PUT /tracks/:id' });
  }
  assertFutureSchedule({}, parsed, startedAt);
  return Object.assign(parsed, { visibility: mergeSchedule({}, parsed).visibility });
}

function truncate(text: string, maxCharacters: number): string {
  // A character is at most two code units, so a huge tag is never split up whole.
  const characters = Array.from(text.slice(0, maxCharacters * 2));
  return characters.slice(0, maxCharacters).join('').trim();
}

/** Fills each missing field from the file's tag of the same name, and falls back on the file name for the title. */
export function completeFromFile(
  input: TrackInput,
  { bpm, genres, isrc, ...textTags }: Tags,
  filename: string,
): TrackInput {
  const fromFile: Partial<Record<string, string>> = {
    ...textTags,
    title: textTags.title ?? titleFromFilename(filename),
  };
  const fields = Object.assign(new TrackInput(), input);
  for (const name of Object.keys(TRACK_TEXT_LIMITS) as (keyof typeof TRACK_TEXT_LIMITS)[]) {
    const text = fromFile[name];
    fields[name] ??= text && truncate(text, TRACK_TEXT_LIMITS[name]);
  }
  if (!input.genre)
    fields.genres ??= genres?.slice(0, MAX_GENRES).map((name) => truncate(name, TRACK_TEXT_LIMITS.genre));
  if (!input.bpm && bpm !== undefined && bpm >= 1 && bpm <= MAX_BPM) fields.bpm_exact ??= bpm;
  fields.isrc ??= isrc && parseIsrc(isrc);
  return fields;
}
