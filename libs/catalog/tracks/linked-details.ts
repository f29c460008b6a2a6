import { isDeepStrictEqual } from 'node:util';
import { Problem } from '#libs/platform/http';
import type { TrackInput } from './track-input.dto.js';
import type { TrackDetails } from './track.entity.js';

// `genre` and `genres` describe one thing, as do `bpm` and `bpm_exact`. A client may send back a whole track with one
// of a pair edited, so the one that changed decides.

type Genres = Pick<TrackDetails, 'genre' | 'genres'>;
type Tempo = Pick<TrackDetails, 'bpm' | 'bpmExact'>;

export function uniqueIgnoringCase(names: string[]): string[] {
  const keys = names.map((name) => name.toLowerCase());
  return names.filter((name, index) => keys.indexOf(name.toLowerCase()) === index);
}

/** A row that release 1.0.0 wrote has only `genre`. */
export function genresOf({ genre, genres = [] }: Partial<Genres>): string[] {
  return genres.length > 0 || !genre ? genres : [genre];
}

/** Release 1.0.0 writes only `bpm`, which leaves the exact value empty or stale. */
export function exactBpmOf({ bpm = null, bpmExact = null }: Partial<Tempo>): number | null {
  return bpmExact !== null && Math.round(bpmExact) === bpm ? bpmExact : bpm;
}

export function mergeGenres(current: Partial<Genres>, input: TrackInput): Genres {
  let genres = genresOf(current);
  const genre = input.genre === (genres[0] ?? null) ? undefined : input.genre;
  if (input.genres && !isDeepStrictEqual(input.genres, genres)) {
    genres = input.genres;
    if (genre !== undefined && genre !== (genres[0] ?? null)) {
      throw Problem.invalid({ field: 'genre', message: 'must be the first of genres, or be left out' });
    }
  } else if (genre !== undefined) {
    genres = genre === null ? [] : [genre, ...genres.slice(1)];
  }
  return { genre: genres[0] ?? null, genres: uniqueIgnoringCase(genres) };
}

export function mergeTempo(current: Partial<Tempo>, input: TrackInput): Tempo {
  const kept = { bpm: current.bpm ?? null, bpmExact: exactBpmOf(current) };
  const bpm = input.bpm === kept.bpm ? undefined : input.bpm;
  const { bpm_exact: bpmExact = kept.bpmExact } = input;
  if (bpmExact === kept.bpmExact) return bpm === undefined ? kept : { bpm, bpmExact: bpm };
  const rounded = bpmExact && Math.round(bpmExact);
  if (bpm !== undefined && bpm !== rounded && bpm !== bpmExact) {
    throw Problem.invalid({ field: 'bpm', message: 'must be bpm_exact rounded, or be left out' });
  }
  return { bpm: bpm ?? rounded, bpmExact };
}
