import type { DomainEvent } from '#libs/platform/events';
import type { PlaylistColumns } from './playlist.entity.js';

/** Contains no track, because an editor may add one that is hidden from the owner, who receives the event. */
export function playlistEvent(
  action: 'created' | 'updated' | 'deleted',
  playlist: PlaylistColumns,
  changed?: string[],
): DomainEvent {
  const { id, ownerId, title, visibility, revision } = playlist;
  return {
    type: `playlist.${action}`,
    audience: [ownerId],
    data: { id, owner_id: ownerId, title, visibility, revision, changed },
  };
}
