import { Problem } from '#libs/platform/http';
import type { TrackInput } from '../track-input.dto.js';
import type { TrackDetails } from '../track.entity.js';

type Schedule = Partial<Pick<TrackDetails, 'visibility' | 'publishAt'>>;

/** A client may send back a whole track, so a `publish_at` that repeats the stored one asks for nothing. */
function newTime({ publishAt }: Schedule, input: TrackInput): Date | undefined {
  return input.publish_at && input.publish_at.getTime() !== publishAt?.getTime() ? input.publish_at : undefined;
}

/** A mistyped year must not publish a track at once. */
export function assertFutureSchedule(current: Schedule, input: TrackInput, now = new Date()): void {
  const time = newTime(current, input);
  if (time && time <= now) throw Problem.invalid({ field: 'publish_at', message: 'must be in the future' });
}

/** Only a private track has a `publishAt`. For a new track, `current` is empty. */
export function mergeSchedule(current: Schedule, input: TrackInput): Schedule {
  const visibility = input.visibility ?? current.visibility;
  const time = newTime(current, input);
  if (time && visibility === 'public') {
    throw Problem.invalid({ field: 'publish_at', message: 'needs visibility to be private' });
  }
  if (time) return { visibility: 'private', publishAt: time };
  const isKept = visibility === current.visibility && input.publish_at !== null;
  return { visibility, publishAt: isKept ? (current.publishAt ?? null) : null };
}
