import type { DomainEvent } from '#libs/platform/events';
import type { ReleaseRow } from './release.sql.js';

export function releaseEvent(
  action: 'created' | 'updated' | 'deleted',
  release: ReleaseRow,
  changed?: string[],
): DomainEvent {
  const { id, ownerId, title, type, releaseDate, visibility, revision, trackIds } = release;
  return {
    type: `release.${action}`,
    audience: [ownerId],
    data: {
      id,
      owner_id: ownerId,
      title,
      type,
      release_date: releaseDate,
      visibility,
      revision,
      track_ids: trackIds,
      changed,
    },
  };
}
