import { Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ListMusic } from 'lucide-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { formatDuration } from '../../components/format';
import { Empty, Loaded, Paged } from '../../components/states';
import { PlayAllButton } from '../actions/play-all-button';
import { collectionFacts, factLine } from '../cards/cover-cards';
import { CoverHeader, Prose } from '../cards/cover-header';
import { Entries } from './entries';
import { PlaylistActions } from './playlist-actions';

const EMPTY = (
  <Empty icon={ListMusic} title="No tracks yet">
    Tracks are added with “Add to playlist”, in the menu beside each.
  </Empty>
);

export default function PlaylistPage(): ReactNode {
  const { id = '' } = useParams();
  const query = useQuery({
    queryKey: ['playlist', id],
    queryFn: () => unwrap(api.GET('/api/v1/playlists/{id}', { params: { path: { id } } })),
  });
  const list = usePagedList(
    ['playlist', id],
    (cursor) =>
      unwrap(api.GET('/api/v1/playlists/{id}/tracks', { params: { path: { id }, query: { cursor, limit: 100 } } })),
    (page) => page.entries,
  );
  return (
    <Loaded query={query}>
      {({ playlist }) => (
        <Stack key={id} gap="xl">
          <CoverHeader
            item={playlist}
            kind="Playlist"
            facts={factLine(collectionFacts(playlist), formatDuration(playlist.duration_seconds))}
          >
            <PlayAllButton tracks={list.items?.map(({ track }) => track) ?? []} />
            <PlaylistActions playlist={playlist} />
          </CoverHeader>
          <Prose text={playlist.description} />
          <Paged list={list} empty={EMPTY}>
            {(entries) => <Entries playlist={playlist} entries={entries} />}
          </Paged>
        </Stack>
      )}
    </Loaded>
  );
}
