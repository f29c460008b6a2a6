import { Group, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ShieldCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { formatDate, nameOf } from '../../components/format';
import { Empty, Paged } from '../../components/states';
import { type Column, DataTable } from '../parts/data-table';
import { TabbedPage } from '../parts/tabbed-page';
import { isUuid, Quote, TextLink } from '../parts/text';
import { UserLink } from '../users/user-link';
import { LiftTakedownButton, TakedownButton } from './takedown-buttons';

const COLUMNS: Column<Schemas['TakedownView']>[] = [
  {
    label: 'Track',
    cell: ({ track_id: id, title, track_deleted: isDeleted }) =>
      isDeleted ? <bdi>{title} (deleted)</bdi> : <TextLink to={`/tracks/${id}`}>{title}</TextLink>,
  },
  { label: 'Owner', cell: (takedown) => <UserLink id={takedown.owner_id} /> },
  { label: 'Reason', cell: ({ reason }) => <bdi>{reason}</bdi> },
  { label: 'Since', cell: (takedown) => formatDate(takedown.taken_down_at) },
  {
    label: 'Actions',
    numeric: true,
    cell: ({ track_id: id }) => (
      <Group gap="xs" justify="flex-end" wrap="nowrap">
        <TakedownButton trackId={id} label="Change" size="xs" />
        <LiftTakedownButton trackId={id} />
      </Group>
    ),
  },
];

/** For a notice that came by mail, with a link. */
function NewTakedown(): ReactNode {
  const [link, setLink] = useState('');
  const id = link.trim().split(/[/?#]/).find(isUuid);
  const { data, error, isLoading } = useQuery({
    queryKey: ['admin-track', id],
    queryFn: () => unwrap(api.GET('/api/v1/tracks/{id}', { params: { path: { id: id ?? '' } } })),
    enabled: id !== undefined,
  });
  return (
    <TakedownButton trackId={isLoading ? undefined : id} label="Take a track down">
      <TextInput
        label="Link to the track, or its id"
        required
        value={link}
        onChange={(event) => setLink(event.currentTarget.value)}
        error={link.trim() !== '' && !id && 'Paste the address of the track’s page.'}
      />
      {data && <Quote label={<bdi>By {nameOf(data.track.owner)}</bdi>}>{data.track.title}</Quote>}
      {error && (
        <Quote label="This track could not be shown">
          A deleted track can still be taken down, for those who bought it.
        </Quote>
      )}
    </TakedownButton>
  );
}

export default function TakedownsPage(): ReactNode {
  const list = usePagedList(
    ['admin-takedowns'],
    (cursor) => unwrap(api.GET('/api/v1/admin/takedowns', { params: { query: { cursor } } })),
    (page) => page.takedowns,
  );
  return (
    <TabbedPage title="Takedowns" description="Tracks that nobody may hear or buy." actions={<NewTakedown />}>
      <Paged list={list} empty={<Empty icon={ShieldCheck} title="No track is down" />}>
        {(rows) => <DataTable label="Takedowns" columns={COLUMNS} rows={rows} keyOf={(row) => row.track_id} />}
      </Paged>
    </TabbedPage>
  );
}
