import type { UpdateReleaseInput } from './release-input.dto.js';
import type { ReleaseDetails } from './release.entity.js';

const FIELD_NAMES = {
  title: 'title',
  type: 'type',
  description: 'description',
  releaseDate: 'release_date',
  visibility: 'visibility',
} satisfies Record<keyof ReleaseDetails, keyof UpdateReleaseInput>;

export const DEFAULT_DETAILS = { type: 'album', description: null, releaseDate: null, visibility: 'public' } as const;

/** A field that is left out keeps its value. */
export function applyInput(current: ReleaseDetails, input: UpdateReleaseInput): ReleaseDetails {
  const { title = current.title, type = current.type } = input;
  const { description = current.description, visibility = current.visibility, release_date: date } = input;
  // `DayField` gives midnight UTC.
  const releaseDate = date === undefined ? current.releaseDate : date && date.toISOString().slice(0, 10);
  return { title, type, description, releaseDate, visibility };
}

/** By their names in the API. */
export function changedFields(before: ReleaseDetails, after: ReleaseDetails): string[] {
  const keys = Object.keys(FIELD_NAMES) as (keyof ReleaseDetails)[];
  return keys.filter((key) => before[key] !== after[key]).map((key) => FIELD_NAMES[key]);
}
