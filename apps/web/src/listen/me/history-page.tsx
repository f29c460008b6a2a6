import { Text } from '@mantine/core';
import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { ConfirmButton } from '../../components/confirm-button';
import { countOf, formatDate } from '../../components/format';
import { Page, Section } from '../../components/page';
import { Empty, Paged } from '../../components/states';
import { Rows, TrackRow } from '../cards/track-list';

const EMPTY = (
  <Empty icon={History} title="Nothing played yet">
    What you listen to appears here.
  </Empty>
);

export default function HistoryPage(): ReactNode {
  const list = usePagedList(
    ['history'],
    (cursor) => unwrap(api.GET('/api/v1/users/me/history', { params: { query: { cursor, limit: 50 } } })),
    (page) => page.history,
  );
  const queue = list.items?.map(({ track }) => track) ?? [];
  const clear = (
    <ConfirmButton
      label="Clear history"
      title="Clear your history?"
      isDestructive
      disabled={queue.length === 0}
      onConfirm={() => unwrap(api.DELETE('/api/v1/users/me/history'))}
    >
      <Text>It cannot be brought back. Your likes and playlists stay.</Text>
    </ConfirmButton>
  );
  return (
    <Page title="History" description="Only you see this." actions={clear}>
      <Paged list={list} empty={EMPTY}>
        {(history) =>
          [...Map.groupBy(history, (item) => formatDate(item.played_at))].map(([day, played]) => (
            <Section key={day} title={day}>
              <Rows>
                {played.map(({ track, plays }) => (
                  <TrackRow key={track.id} track={track} queue={queue} note={countOf(plays, 'play')} />
                ))}
              </Rows>
            </Section>
          ))
        }
      </Paged>
    </Page>
  );
}
