import type { ReactNode } from 'react';
import type { operations } from 'veza/client';
import { unwrap } from '../api/api-error';
import { api } from '../api/client';
import type { QueryOf } from '../api/query-of';
import { usePagedList } from '../api/use-paged-list';
import { Paged } from '../components/states';
import { CoverGrid, LoadingGrid, PlaylistCard, ReleaseCard } from './cards/cover-cards';
import { TrackList } from './cards/track-list';

/** Fills the rows of a grid of two, three, four or six. */
const limit = 24;

interface ListProps<Operation extends keyof operations> {
  query: QueryOf<Operation>;
  empty: ReactNode;
}

export function Tracks({ query, empty }: ListProps<'listTracks'>): ReactNode {
  const list = usePagedList(
    ['tracks', query],
    (cursor) => unwrap(api.GET('/api/v1/tracks', { params: { query: { ...query, limit, cursor } } })),
    (page) => page.tracks,
  );
  return (
    <Paged list={list} empty={empty}>
      {(tracks) => <TrackList tracks={tracks} />}
    </Paged>
  );
}

export function Releases({ query, empty }: ListProps<'listReleases'>): ReactNode {
  const list = usePagedList(
    ['releases', query],
    (cursor) => unwrap(api.GET('/api/v1/releases', { params: { query: { ...query, limit, cursor } } })),
    (page) => page.releases,
  );
  return (
    <Paged list={list} empty={empty} loading={<LoadingGrid />}>
      {(releases) => (
        <CoverGrid>
          {releases.map((release) => (
            <ReleaseCard key={release.id} release={release} />
          ))}
        </CoverGrid>
      )}
    </Paged>
  );
}

export function Playlists({ query, empty }: ListProps<'listPlaylists'>): ReactNode {
  const list = usePagedList(
    ['playlists', query],
    (cursor) => unwrap(api.GET('/api/v1/playlists', { params: { query: { ...query, limit, cursor } } })),
    (page) => page.playlists,
  );
  return (
    <Paged list={list} empty={empty} loading={<LoadingGrid />}>
      {(playlists) => (
        <CoverGrid>
          {playlists.map((playlist) => (
            <PlaylistCard key={playlist.id} playlist={playlist} />
          ))}
        </CoverGrid>
      )}
    </Paged>
  );
}
