import { Alert, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ScrollText, ShieldAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { formatTime, humanise } from '../../components/format';
import { Page } from '../../components/page';
import { Empty, ErrorMessage, Paged } from '../../components/states';
import { type Column, DataTable } from '../parts/data-table';
import { ChoiceFilter, DayFilters, Filters, TextFilter, useFilters, useLocalPeriod } from '../parts/filters';
import { UserLink } from '../users/user-link';
import { UserFilter } from '../users/user-picker';
import { RecordDetails, Reference } from './record-details';

const COLUMNS: Column<Schemas['AuditLogView']>[] = [
  { label: 'When', cell: (log) => formatTime(log.created_at) },
  { label: 'What', cell: ({ action }) => humanise(action) },
  {
    label: 'Who',
    cell: ({ actor_id: actor, ip_address: address }) => (
      <div>
        {actor ? <UserLink id={actor} /> : !address && 'Veza'}
        <Text size="xs" c="dimmed">
          {address}
        </Text>
      </div>
    ),
  },
  {
    label: 'About',
    cell: ({ resource_type: type, resource_id: id }) => (id ? <Reference type={type} id={id} /> : humanise(type)),
  },
  { label: 'Details', cell: ({ details }) => <RecordDetails details={details} /> },
];

function Findings(): ReactNode {
  const params = { query: useLocalPeriod() };
  const { data, error } = useQuery({
    queryKey: ['admin-findings', params],
    queryFn: () => unwrap(api.GET('/api/v1/admin/audit/suspicious', { params })),
  });
  if (!data?.findings.length) return <ErrorMessage error={error} />;
  return (
    <Alert color="gray" icon={<ShieldAlert aria-hidden />} title={`Worth a look since ${formatTime(data.from)}`}>
      <Stack gap="xs">
        {data.findings.map(({ kind, subject, description, last_seen_at: at }) => {
          const [, type = '', id = ''] = /^(\w+):(.*)$/.exec(subject) ?? [];
          return (
            <Text key={kind + subject} size="sm">
              <Reference type={type} id={id} />: {description} Last seen on {formatTime(at)}.
            </Text>
          );
        })}
      </Stack>
    </Alert>
  );
}

export default function AuditPage(): ReactNode {
  const { actor, action, subject } = useFilters();
  const period = useLocalPeriod();
  const query = { ...period, actor_id: actor, action, resource_id: subject };
  const list = usePagedList(
    ['admin-audit', query],
    (cursor) => unwrap(api.GET('/api/v1/admin/audit/logs', { params: { query: { ...query, cursor } } })),
    (page) => page.logs,
  );
  const counts = useQuery({
    queryKey: ['admin-audit-stats', period],
    queryFn: () => unwrap(api.GET('/api/v1/admin/audit/stats', { params: { query: period } })),
  });
  const seen = [...Object.keys(counts.data?.stats.by_action ?? {}), ...(list.items ?? []).map((log) => log.action)];
  return (
    <Page title="Audit trail" description="Who changed money, rights or accounts, and when. It is never erased.">
      <Findings />
      <Filters>
        <UserFilter name="actor" label="Who" />
        <ChoiceFilter name="action" label="What" choices={[...new Set(action ? [action, ...seen] : seen)].sort()} />
        <DayFilters />
        <TextFilter
          name="subject"
          label="About"
          placeholder="The id of an account, track or order"
          style={{ gridColumn: 'span 2' }}
        />
      </Filters>
      <Paged list={list} empty={<Empty icon={ScrollText} title="No record matches" />}>
        {(logs) => <DataTable label="Audit records" columns={COLUMNS} rows={logs} />}
      </Paged>
    </Page>
  );
}
