import { Rss } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { formatDate } from '../../components/format';
import { Page, Section } from '../../components/page';
import { Empty, Paged } from '../../components/states';
import type { Track } from '../../player/player-state';
import { PlayAllButton } from '../actions/play-all-button';
import { CoverGrid, LoadingGrid, PlaylistCard, ReleaseCard, TrackCard } from '../cards/cover-cards';
import { SearchLink } from '../search/search-link';

const EMPTY = (
  <Empty icon={Rss} title="Your feed is quiet" action={<SearchLink filter={{ tab: 'people' }} label="Find people" />}>
    Follow artists, and what they publish appears here.
  </Empty>
);

function FeedCard({ item, queue }: { item: Schemas['FeedItemView']; queue: Track[] }): ReactNode {
  if (item.track) return <TrackCard track={item.track} queue={queue} />;
  if (item.release) return <ReleaseCard release={item.release} />;
  return item.playlist && <PlaylistCard playlist={item.playlist} />;
}

export default function FeedPage(): ReactNode {
  const list = usePagedList(
    ['feed'],
    (cursor) => unwrap(api.GET('/api/v1/feed', { params: { query: { cursor, limit: 24 } } })),
    (page) => page.items,
  );
  const queue = list.items?.flatMap(({ track }) => track ?? []) ?? [];
  return (
    <Page title="Feed" description="New from the people you follow." actions={<PlayAllButton tracks={queue} />}>
      <Paged list={list} empty={EMPTY} loading={<LoadingGrid />}>
        {(items) =>
          [...Map.groupBy(items, (item) => formatDate(item.published_at))].map(([day, published]) => (
            <Section key={day} title={day}>
              <CoverGrid>
                {published.map((item) => (
                  <FeedCard key={item.id} item={item} queue={queue} />
                ))}
              </CoverGrid>
            </Section>
          ))
        }
      </Paged>
    </Page>
  );
}
