import { Button, NavLink, Stack } from '@mantine/core';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import type { QueryOf } from '../../api/query-of';
import { useAccount } from '../../api/session';
import { showSuccess, useAction } from '../../api/use-action';
import { usePagedList } from '../../api/use-paged-list';
import { Cover } from '../../components/pictures';
import { ErrorMessage, Paged } from '../../components/states';
import type { Track } from '../../player/player-state';
import { Dialog } from '../actions/form-dialog';
import { collectionFacts } from '../cards/cover-cards';
import PlaylistForm from './playlist-form';

type Playlist = Schemas['PlaylistView'];

function Choices({
  query,
  onChoose,
}: {
  query: QueryOf<'listPlaylists'>;
  onChoose: (playlist: Playlist) => void;
}): ReactNode {
  const list = usePagedList(
    ['playlists', 'editable', query],
    (cursor) => unwrap(api.GET('/api/v1/playlists', { params: { query: { ...query, cursor } } })),
    (page) => page.playlists.filter(({ role }) => role !== 'viewer'),
  );
  return (
    <Paged list={list} empty={null}>
      {(playlists) => (
        <div>
          {playlists.map((playlist) => (
            <NavLink
              key={playlist.id}
              component="button"
              bdrs="md"
              noWrap
              label={<bdi>{playlist.title}</bdi>}
              description={collectionFacts(playlist)}
              leftSection={<Cover url={playlist.cover_url} id={playlist.id} size={40} />}
              onClick={() => onChoose(playlist)}
            />
          ))}
        </div>
      )}
    </Paged>
  );
}

export default function AddToPlaylist({ track, onClose }: { track: Track; onClose: () => void }): ReactNode {
  const account = useAccount();
  const [isCreating, setCreating] = useState(false);
  const add = useAction(
    ({ id }: Playlist) =>
      unwrap(api.POST('/api/v1/playlists/{id}/tracks', { params: { path: { id } }, body: { track_id: track.id } })),
    {
      showsOwnError: true,
      outdates: ['playlist', 'playlists'],
      onSuccess: (_entry, { title }) => {
        showSuccess(`Added to ${title}`);
        onClose();
      },
    },
  );
  const choose = (playlist: Playlist): void => (add.isPending ? undefined : add.mutate(playlist));
  if (isCreating) return <PlaylistForm onSaved={choose} onClose={() => setCreating(false)} />;
  return (
    <Dialog title="Add to playlist" onClose={onClose}>
      <Stack gap="xs">
        <Button variant="light" leftSection={<Plus size={16} aria-hidden />} onClick={() => setCreating(true)}>
          New playlist
        </Button>
        <ErrorMessage error={add.error} />
        <div>
          <Choices query={{ owner_id: account?.id }} onChoose={choose} />
          <Choices query={{ shared: true }} onChoose={choose} />
        </div>
      </Stack>
    </Dialog>
  );
}
