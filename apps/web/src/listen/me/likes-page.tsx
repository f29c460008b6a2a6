import { Heart } from 'lucide-react';
import type { ReactNode } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { Page } from '../../components/page';
import { Empty, Paged } from '../../components/states';
import { PlayAllButton } from '../actions/play-all-button';
import { TrackList } from '../cards/track-list';

const EMPTY = (
  <Empty icon={Heart} title="No likes yet">
    Press the heart beside a track to keep it here.
  </Empty>
);

export default function LikesPage(): ReactNode {
  const list = usePagedList(
    ['likes'],
    (cursor) => unwrap(api.GET('/api/v1/users/me/likes', { params: { query: { cursor, limit: 50 } } })),
    (page) => page.tracks,
  );
  return (
    <Page title="Likes" actions={<PlayAllButton tracks={list.items ?? []} />}>
      <Paged list={list} empty={EMPTY}>
        {(tracks) => <TrackList tracks={tracks} />}
      </Paged>
    </Page>
  );
}
