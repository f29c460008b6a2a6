import type { Tags } from '#libs/catalog/media';
import { TRACK_TEXT_LIMITS, TrackInput } from '#libs/catalog/tracks';
import { assertStorable, parseInput, Problem } from '#libs/platform/http';
import { titleFromFilename } from './filename.js';
import type { UploadRequest } from './upload-intake.service.js';

const MAX_BPM = 999;

/** An unknown field is refused, because a mistyped `visibility` must not publish a master. */
export function parseTrackFields({ fields, trackId }: UploadRequest): TrackInput {
  assertStorable(fields);
  const parsed = parseInput(TrackInput, fields, 'form');
  const [field] = Object.entries(parsed).find(([, value]) => value !== undefined) ?? [];
  if (trackId && field) {
    throw Problem.invalid({ field, message: 'cannot come with a new version: change it with PUT /tracks/:id' });
  }
  return parsed;
}

/** What the uploader typed wins over the tags, and the tags over the file name. */
export function completeFromFile(typed: TrackInput, tags: Tags, filename: string): TrackInput {
  const found = { ...tags, title: tags.title ?? titleFromFilename(filename) };
  const fields = Object.assign(new TrackInput(), typed);
  for (const name of Object.keys(TRACK_TEXT_LIMITS) as (keyof typeof TRACK_TEXT_LIMITS)[]) {
    const limit = TRACK_TEXT_LIMITS[name];
    fields[name] ??=
      found[name] &&
      Array.from(found[name].slice(0, limit * 2))
        .slice(0, limit)
        .join('')
        .trim();
  }
  if (tags.bpm !== undefined && tags.bpm >= 1 && tags.bpm <= MAX_BPM) fields.bpm ??= tags.bpm;
  return fields;
}
