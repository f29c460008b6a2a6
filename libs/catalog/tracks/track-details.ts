import { isDeepStrictEqual } from 'node:util';
import type { FieldChanges } from './history/track-change.entity.js';
import type { TrackInput } from './track-input.dto.js';

/** What an owner says about a track, as it is stored. */
export type TrackDetails = Required<TrackInput>;

export const DEFAULT_DETAILS: TrackDetails = {
  title: 'Untitled',
  artist: null,
  album: null,
  genre: null,
  tags: [],
  bpm: null,
  key: null,
  description: null,
  visibility: 'public',
  downloadable: true,
};

const NAMES = Object.keys(DEFAULT_DETAILS) as (keyof TrackDetails)[];

function withoutRepeats(tags: string[]): string[] {
  const keys = tags.map((tag) => tag.toLowerCase());
  return tags.filter((tag, index) => keys.indexOf(tag.toLowerCase()) === index);
}

export function applyFields(current: TrackDetails, fields: TrackInput): TrackDetails {
  const entries = NAMES.map((name) => [name, fields[name] === undefined ? current[name] : fields[name]]);
  const details = Object.fromEntries(entries) as TrackDetails;
  return { ...details, tags: withoutRepeats(details.tags) };
}

export function changesBetween(before: TrackDetails, after: TrackDetails): FieldChanges {
  const changed = NAMES.filter((name) => !isDeepStrictEqual(before[name], after[name]));
  return Object.fromEntries(changed.map((name) => [name, { from: before[name], to: after[name] }]));
}
