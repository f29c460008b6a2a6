import { Stack } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { queryClient } from '../../api/query-client';
import { usePagedList } from '../../api/use-paged-list';
import { Paged } from '../../components/states';
import type { Track } from '../../player/player-state';
import { type Licence, LicenceCard, trackIdsOf } from './licence-card';

type Filter = { order_id: string } | { status: Licence['status'] };

const IDS_PER_CALL = 100;
/** Links to agreements and receipts work for an hour. */
const RENEW_LINKS_MS = 30 * 60_000;

async function readTracks(ids: string[]): Promise<Map<string, Track>> {
  const found = new Map<string, Track>();
  for (let start = 0; start < ids.length; start += IDS_PER_CALL) {
    const query = { ids: ids.slice(start, start + IDS_PER_CALL), limit: IDS_PER_CALL };
    const { tracks } = await unwrap(api.GET('/api/v1/tracks', { params: { query } }));
    for (const track of tracks) found.set(track.id, track);
  }
  return found;
}

async function readPage(
  filter: Filter,
  cursor: string | undefined,
): Promise<{ rows: { licence: Licence; tracks: Track[] }[]; next_cursor: string | null }> {
  const page = await unwrap(api.GET('/api/v1/marketplace/licenses', { params: { query: { ...filter, cursor } } }));
  const tracks = await readTracks([...new Set(page.licenses.flatMap(trackIdsOf))]);
  const rows = page.licenses.map((licence) => ({
    licence,
    tracks: trackIdsOf(licence).flatMap((id) => tracks.get(id) ?? []),
  }));
  return { rows, next_cursor: page.next_cursor };
}

function renewLinks(): void {
  for (const key of ['licenses', 'documents']) void queryClient.invalidateQueries({ queryKey: [key] });
}

/** Licences with their tracks, to play and to download. */
export function Licences({ filter, empty }: { filter: Filter; empty: ReactNode }): ReactNode {
  const list = usePagedList(
    ['licenses', filter],
    (cursor) => readPage(filter, cursor),
    (page) => page.rows,
  );
  useInterval(renewLinks, RENEW_LINKS_MS, { autoInvoke: true });
  return (
    <Paged list={list} empty={empty}>
      {(rows) => (
        <Stack gap="sm">
          {rows.map((row) => (
            <LicenceCard key={row.licence.id} {...row} linksToOrder={!('order_id' in filter)} />
          ))}
        </Stack>
      )}
    </Paged>
  );
}
