import { Problem } from '#libs/platform/http';

/** For the `errors` of a route that sends or changes a track's audio. */
export const TAKEN_DOWN_ERRORS = { 451: { taken_down: 'An admin has taken this audio down.' } };

export function takenDown(detail = 'An admin has taken this track down. Its owner can appeal.'): Problem {
  return new Problem(451, 'taken_down', detail);
}
