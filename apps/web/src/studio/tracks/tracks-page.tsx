import { Button, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { ListMusic, Search, SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAccount } from '../../api/session';
import { usePagedList } from '../../api/use-paged-list';
import { countOf, formatDate, formatDuration } from '../../components/format';
import { Page } from '../../components/page';
import { Cover } from '../../components/pictures';
import { Empty, Paged } from '../../components/states';
import { PlayButton } from '../../player/play-button';
import { Row, Rows } from '../parts/rows';
import { TYPING_PAUSE_MS } from '../parts/search-picker';
import { useRefreshWhile } from '../parts/use-refresh-while';
import { TrackBadges } from './track-badges';

export default function TracksPage(): ReactNode {
  const ownerId = useAccount()?.id;
  const [typed, setTyped] = useState('');
  const [q] = useDebouncedValue(typed.trim() || undefined, TYPING_PAUSE_MS);
  const list = usePagedList(
    ['studio-tracks', 'list', q],
    (cursor) => unwrap(api.GET('/api/v1/tracks', { params: { query: { owner_id: ownerId, q, cursor } } })),
    (page) => page.tracks,
  );
  useRefreshWhile(list.items?.some(({ status }) => status === 'processing') ?? false, 'studio-tracks');
  const empty = q ? (
    <Empty icon={SearchX} title="None of your tracks matches" />
  ) : (
    <Empty icon={ListMusic} title="No tracks yet">
      Upload a finished master, or a demo that only you can hear.
    </Empty>
  );
  return (
    <Page
      title="Tracks"
      actions={
        <Button component={Link} to="/studio/upload">
          Upload tracks
        </Button>
      }
    >
      <TextInput
        type="search"
        aria-label="Search your tracks"
        placeholder="Search your tracks"
        leftSection={<Search size={16} aria-hidden />}
        maw={360}
        maxLength={200}
        value={typed}
        onChange={(event) => setTyped(event.currentTarget.value)}
      />
      <Paged list={list} empty={empty}>
        {(tracks) => (
          <Rows label="Your tracks">
            {tracks.map((track) => (
              <Row
                key={track.id}
                title={track.title}
                to={`/studio/tracks/${track.id}`}
                picture={
                  <>
                    <PlayButton track={track} queue={tracks} variant="light" />
                    <Cover url={track.cover_url} id={track.id} size={48} />
                  </>
                }
                facts={[
                  track.status === 'ready' && formatDuration(track.duration_seconds),
                  countOf(track.play_count, 'play'),
                  formatDate(track.created_at),
                ]}
                end={<TrackBadges track={track} />}
              />
            ))}
          </Rows>
        )}
      </Paged>
    </Page>
  );
}
