import { Problem } from '#libs/platform/http';
import type { CreateProductInput } from '../product-input.dto.js';

/** What a new product sells. */
type Subject = { trackId: string; releaseId: null } | { trackId: null; releaseId: string };

export function assertMayBeExclusive(releaseId: string | null, isExclusive = false): void {
  if (releaseId === null || !isExclusive) return;
  throw Problem.invalid({ field: 'exclusive', message: 'must be false for a release: sell its tracks one by one' });
}

export function subjectOf({ track_id: trackId, release_id: releaseId, exclusive }: CreateProductInput): Subject {
  if (trackId && releaseId) throw Problem.invalid({ field: 'release_id', message: 'must not be given with track_id' });
  if (trackId) return { trackId, releaseId: null };
  if (!releaseId) throw Problem.invalid({ field: 'track_id', message: 'is required, unless release_id is given' });
  assertMayBeExclusive(releaseId, exclusive);
  return { trackId: null, releaseId };
}
