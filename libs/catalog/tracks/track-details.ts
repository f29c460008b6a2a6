import { isDeepStrictEqual } from 'node:util';
import { getMetadataArgsStorage } from 'typeorm';
import { snakeCase } from '#libs/platform/database';
import type { FieldChanges } from './history/track-change.entity.js';
import { exactBpmOf, genresOf, mergeGenres, mergeTempo, uniqueIgnoringCase } from './linked-details.js';
import { mergeSchedule } from './publishing/schedule.js';
import type { TrackInput } from './track-input.dto.js';
import type { TrackView } from './track-view.dto.js';
import { TrackDetails } from './track.entity.js';

type SnakeCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}${SnakeCase<Rest>}`
  : '';

/** The editable columns under their names in the API: `releaseDate` is `release_date`. */
type EditableFields = { [Name in keyof TrackDetails as SnakeCase<Name>]: TrackDetails[Name] };

type HasAllOf<Expected, Actual extends Expected> = Actual;

/** Fails to compile when an editable field is missing from the input DTO, the entity or the view DTO. */
export type EditableFieldChecks = [
  input: HasAllOf<EditableFields, Required<TrackInput>>,
  entity: HasAllOf<Required<TrackInput>, EditableFields>,
  view: HasAllOf<EditableFields, TrackView>,
];

const EDITABLE = getMetadataArgsStorage()
  .filterColumns(TrackDetails)
  .map(({ propertyName, options }) => ({
    property: propertyName as keyof TrackDetails,
    field: snakeCase(propertyName) as keyof TrackInput,
    hasDefault: options.default !== undefined,
  }));

// Explicit nulls keep the INSERT to a few texts, each of which is a prepared statement.
const BLANK_DETAILS: Partial<TrackDetails> = {
  ...Object.fromEntries(EDITABLE.filter(({ hasDefault }) => !hasDefault).map(({ property }) => [property, null])),
  title: 'Untitled',
};

function merge(current: Partial<TrackDetails>, input: TrackInput): Partial<TrackDetails> {
  const details: Partial<TrackDetails> = Object.fromEntries(
    EDITABLE.map(({ property, field }) => [property, input[field] === undefined ? current[property] : input[field]]),
  );
  return {
    ...details,
    ...mergeGenres(current, input),
    ...mergeTempo(current, input),
    ...mergeSchedule(current, input),
    tags: details.tags && uniqueIgnoringCase(details.tags),
  };
}

/** The details of a new track. One that stays undefined takes its column's default. */
export function initialDetails(input: TrackInput): Partial<TrackDetails> {
  return merge(BLANK_DETAILS, input);
}

/** Returns the editable columns only. A field that the input leaves out keeps its current value. */
export function updatedDetails(current: TrackDetails, input: TrackInput): TrackDetails {
  return merge(current, input) as TrackDetails;
}

function completed(details: TrackDetails): TrackDetails {
  return { ...details, genres: genresOf(details), bpmExact: exactBpmOf(details) };
}

export function changesBetween(stored: TrackDetails, updated: TrackDetails): FieldChanges {
  const [before, after] = [completed(stored), completed(updated)];
  const changed = EDITABLE.filter(({ property }) => !isDeepStrictEqual(before[property], after[property]));
  return Object.fromEntries(
    changed.map(({ property, field }) => [field, { from: before[property], to: after[property] }]),
  );
}
