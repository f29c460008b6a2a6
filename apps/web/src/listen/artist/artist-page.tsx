import { Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Disc3, ListMusic, Music, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { Empty, Loaded, Paged } from '../../components/states';
import { PersonList } from '../cards/person-list';
import { Playlists, Releases, Tracks } from '../lists';
import { UrlTabs } from '../url-tabs';
import { ArtistHeader } from './artist-header';

function Follows({ id, side, empty }: { id: string; side: 'followers' | 'following'; empty: string }): ReactNode {
  const list = usePagedList(
    ['follows', id, side],
    (cursor) => unwrap(api.GET(`/api/v1/users/{id}/${side}`, { params: { path: { id }, query: { cursor } } })),
    (page) => ('followers' in page ? page.followers : page.following),
  );
  return (
    <Paged list={list} empty={<Empty icon={Users} title={empty} />}>
      {(people) => <PersonList people={people} />}
    </Paged>
  );
}

function Work({ id }: { id: string }): ReactNode {
  const query = { owner_id: id };
  return (
    <UrlTabs
      panels={{
        tracks: <Tracks query={query} empty={<Empty icon={Music} title="No tracks yet" />} />,
        releases: (
          <Releases query={{ ...query, sort: 'release_date' }} empty={<Empty icon={Disc3} title="No releases yet" />} />
        ),
        playlists: <Playlists query={query} empty={<Empty icon={ListMusic} title="No playlists yet" />} />,
        followers: <Follows id={id} side="followers" empty="No followers yet" />,
        following: <Follows id={id} side="following" empty="Not following anyone yet" />,
      }}
    />
  );
}

export default function ArtistPage(): ReactNode {
  const { username = '' } = useParams();
  const query = useQuery({
    queryKey: ['artist', username],
    queryFn: () => unwrap(api.GET('/api/v1/users/by-username/{username}', { params: { path: { username } } })),
  });
  return (
    <Loaded query={query}>
      {({ user }) => (
        <Stack key={user.id} gap="xl">
          <ArtistHeader user={user} />
          <Work id={user.id} />
        </Stack>
      )}
    </Loaded>
  );
}
