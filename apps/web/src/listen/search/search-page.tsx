import { SimpleGrid, Stack } from '@mantine/core';
import { Search, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { Page } from '../../components/page';
import { Empty, Paged } from '../../components/states';
import { RELEASE_TYPES } from '../cards/cover-cards';
import { PersonList } from '../cards/person-list';
import { Playlists, Releases, Tracks } from '../lists';
import { UrlTabs } from '../url-tabs';
import { ChoiceFilter, choiceOf, TextFilter } from './fields';

const SORTS = { newest: 'Newest', popular: 'Most popular', title: 'Title', oldest: 'Oldest' };
const TEMPO = { type: 'number', min: 1, max: 999, placeholder: 'BPM' };

const NO_MATCH = (
  <Empty icon={SearchX} title="Nothing matches">
    Try other words, or fewer filters.
  </Empty>
);

function Filtered({ filters, children }: { filters: ReactNode; children: ReactNode }): ReactNode {
  return (
    <Stack gap="lg">
      <SimpleGrid cols={{ base: 2, xs: 3, md: 6 }} spacing="xs">
        {filters}
      </SimpleGrid>
      {children}
    </Stack>
  );
}

function TrackResults({ q }: { q: string | undefined }): ReactNode {
  const [params] = useSearchParams();
  const text = (name: string): string | undefined => params.get(name)?.trim() || undefined;
  const tempo = (name: string): number | undefined => {
    const bpm = Math.round(Number(text(name)));
    return bpm >= TEMPO.min ? Math.min(bpm, TEMPO.max) : undefined;
  };
  const tag = text('tag');
  const query = {
    q,
    genre: text('genre'),
    tag: tag ? [tag] : undefined,
    key: text('key'),
    bpm_min: tempo('bpm_min'),
    bpm_max: tempo('bpm_max'),
    sort: choiceOf(params.get('sort'), SORTS),
  };
  const filters = (
    <>
      <TextFilter name="genre" label="Genre" placeholder="Any" maxLength={100} />
      <TextFilter name="tag" label="Tag" placeholder="Any" maxLength={50} />
      <TextFilter name="bpm_min" label="Tempo from" {...TEMPO} />
      <TextFilter name="bpm_max" label="Tempo up to" {...TEMPO} />
      <TextFilter name="key" label="Key" placeholder="Am, 8A…" maxLength={20} />
      <ChoiceFilter name="sort" label="Order" unset="Best match" choices={SORTS} />
    </>
  );
  return (
    <Filtered filters={filters}>
      <Tracks query={query} empty={NO_MATCH} />
    </Filtered>
  );
}

function ReleaseResults({ q }: { q: string | undefined }): ReactNode {
  const [params] = useSearchParams();
  return (
    <Filtered filters={<ChoiceFilter name="type" label="Type" unset="Any" choices={RELEASE_TYPES} />}>
      <Releases query={{ q, type: choiceOf(params.get('type'), RELEASE_TYPES) }} empty={NO_MATCH} />
    </Filtered>
  );
}

function PeopleResults({ q }: { q: string | undefined }): ReactNode {
  const list = usePagedList(
    ['people', q],
    (cursor) => unwrap(api.GET('/api/v1/users', { params: { query: { q, cursor } } })),
    (page) => page.users,
  );
  return (
    <Paged list={list} empty={NO_MATCH}>
      {(people) => <PersonList people={people} />}
    </Paged>
  );
}

export default function SearchPage(): ReactNode {
  const [params] = useSearchParams();
  const q = params.get('q')?.trim() || undefined;
  return (
    <Page title="Search">
      <TextFilter
        name="q"
        type="search"
        aria-label="Search"
        placeholder="A title, an artist, a mood…"
        size="lg"
        radius="xl"
        maxLength={200}
        autoFocus={params.size === 0}
        leftSection={<Search size={20} aria-hidden />}
      />
      <UrlTabs
        panels={{
          tracks: <TrackResults q={q} />,
          releases: <ReleaseResults q={q} />,
          playlists: <Playlists query={{ q }} empty={NO_MATCH} />,
          people: <PeopleResults q={q} />,
        }}
      />
    </Page>
  );
}
