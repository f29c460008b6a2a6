import type { DomainEvent } from '#libs/platform/events';
import type { Playlist } from './playlist.entity.js';

/** Names no track: an editor may add one that the owner, who receives this, cannot see. */
export function playlistEvent(
  happened: 'created' | 'updated' | 'deleted',
  playlist: Playlist,
  changed?: string[],
): DomainEvent {
  const { id, ownerId, title, visibility, revision } = playlist;
  return {
    type: `playlist.${happened}`,
    audience: [ownerId],
    data: { id, owner_id: ownerId, title, visibility, revision, changed },
  };
}
