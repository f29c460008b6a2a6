import { Group, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Music } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { Section, usePageTitle } from '../../components/page';
import { Empty, Loaded } from '../../components/states';
import { CoverGrid, ReleaseCard, TrackCard } from '../cards/cover-cards';
import { TrackList } from '../cards/track-list';
import { SearchLink } from '../search/search-link';
import { Hero } from './hero';

const POPULAR_ROWS = 8;

function Shelf({
  children,
  ...link
}: {
  title: string;
  filter: Record<string, string>;
  children: ReactNode;
}): ReactNode {
  const seeAll = (
    <SearchLink filter={link.filter} label="See all" aria-label={`See all: ${link.title}`} variant="subtle" size="xs" />
  );
  return (
    <Section title={link.title} actions={seeAll}>
      {children}
    </Section>
  );
}

function Shelves({ page }: { page: Schemas['FrontPageView'] }): ReactNode {
  const { new_tracks: newTracks, popular_tracks: popular, releases, genres } = page;
  if (newTracks.length === 0) {
    return (
      <Empty icon={Music} title="No music yet">
        The first track that anyone makes public appears here.
      </Empty>
    );
  }
  return (
    <>
      <Shelf title="New tracks" filter={{ sort: 'newest' }}>
        <CoverGrid>
          {newTracks.map((track) => (
            <TrackCard key={track.id} track={track} queue={newTracks} />
          ))}
        </CoverGrid>
      </Shelf>
      <Shelf title="Popular" filter={{ sort: 'popular' }}>
        <TrackList tracks={popular.slice(0, POPULAR_ROWS)} isNumbered inColumns />
      </Shelf>
      {releases.length > 0 && (
        <Shelf title="New releases" filter={{ tab: 'releases' }}>
          <CoverGrid>
            {releases.map((release) => (
              <ReleaseCard key={release.id} release={release} />
            ))}
          </CoverGrid>
        </Shelf>
      )}
      {genres.length > 0 && (
        <Section title="Genres">
          <Group gap="xs">
            {genres.map(({ name }) => (
              <SearchLink key={name} filter={{ genre: name }} label={name} variant="light" size="md" />
            ))}
          </Group>
        </Section>
      )}
    </>
  );
}

export default function DiscoverPage(): ReactNode {
  usePageTitle('Discover');
  const query = useQuery({ queryKey: ['discover'], queryFn: () => unwrap(api.GET('/api/v1/discover')) });
  return (
    <Stack gap={40}>
      <Hero tracks={query.data?.popular_tracks ?? []} />
      <Loaded query={query}>{(page) => <Shelves page={page} />}</Loaded>
    </Stack>
  );
}
