import { Menu, Text } from '@mantine/core';
import { ArrowDown, ArrowUp, ListX } from 'lucide-react';
import { type DragEvent, type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { hasCode, unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { queryClient } from '../../api/query-client';
import { useAction } from '../../api/use-action';
import { Rows, TrackRow } from '../cards/track-list';

interface EntriesProps {
  playlist: Schemas['PlaylistView'];
  entries: Schemas['EntryView'][];
}

/** Without a position, the track is removed. */
interface Edit {
  trackId: string;
  position?: number;
}

async function applyEdit({ id, revision }: EntriesProps['playlist'], { trackId, position }: Edit): Promise<void> {
  const params = { path: { id, track_id: trackId } };
  try {
    if (position === undefined) await unwrap(api.DELETE('/api/v1/playlists/{id}/tracks/{track_id}', { params }));
    else await unwrap(api.PUT('/api/v1/playlists/{id}/tracks/{track_id}', { params, body: { position, revision } }));
  } catch (error) {
    throw hasCode(error, 'playlist_changed') ? new Error('Someone has just changed this playlist. Try again.') : error;
  } finally {
    // The next edit needs the new revision, also after a refusal.
    await queryClient.invalidateQueries({ queryKey: ['playlist', id] });
  }
}

export function Entries({ playlist, entries }: EntriesProps): ReactNode {
  const canEdit = playlist.role === 'owner' || playlist.role === 'editor';
  const edit = useAction((change: Edit) => applyEdit(playlist, change), { outdates: ['playlists'] });
  const [drag, setDrag] = useState<{ trackId: string; from: number; to: number }>();
  const queue = entries.map(({ track }) => track);

  const menuItems = (trackId: string, position: number): ReactNode => (
    <>
      <Menu.Item
        leftSection={<ArrowUp size={16} />}
        disabled={edit.isPending || position === 0}
        onClick={() => edit.mutate({ trackId, position: position - 1 })}
      >
        Move up
      </Menu.Item>
      <Menu.Item
        leftSection={<ArrowDown size={16} />}
        disabled={edit.isPending || position === playlist.track_count - 1}
        onClick={() => edit.mutate({ trackId, position: position + 1 })}
      >
        Move down
      </Menu.Item>
      <Menu.Item leftSection={<ListX size={16} />} disabled={edit.isPending} onClick={() => edit.mutate({ trackId })}>
        Remove from playlist
      </Menu.Item>
      <Menu.Divider />
    </>
  );
  const dragging = (trackId: string, position: number): object => ({
    draggable: !edit.isPending,
    'data-drop': drag?.to === position && drag.from !== position && (position < drag.from ? 'above' : 'below'),
    onDragStart: () => setDrag({ trackId, from: position, to: position }),
    onDragEnd: () => setDrag(undefined),
    onDragOver: (event: DragEvent) => {
      if (!drag) return;
      event.preventDefault();
      if (drag.to !== position) setDrag({ ...drag, to: position });
    },
    onDrop: (event: DragEvent) => {
      event.preventDefault();
      if (drag && drag.from !== position) edit.mutate({ trackId: drag.trackId, position });
    },
  });
  return (
    <>
      <Rows>
        {entries.map(({ track, position }) => (
          <TrackRow
            key={track.id}
            track={track}
            queue={queue}
            number={position + 1}
            {...(canEdit && { menuItems: menuItems(track.id, position), ...dragging(track.id, position) })}
          />
        ))}
      </Rows>
      {canEdit && entries.length > 1 && (
        <Text size="sm" c="dimmed">
          To move a track, drag it or use its menu.
        </Text>
      )}
    </>
  );
}
