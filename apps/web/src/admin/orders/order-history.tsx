import { Paper, Text, Timeline } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { formatTime, humanise } from '../../components/format';
import { Section } from '../../components/page';
import { Loaded } from '../../components/states';
import { AlertCard } from '../alerts/alert-card';
import { RecordDetails } from '../audit/record-details';
import { type Column, DataTable } from '../parts/data-table';
import { Note } from '../parts/text';
import { UserLink } from '../users/user-link';
import { Postings } from './postings';

const MESSAGE_COLUMNS: Column<Schemas['ProviderEventView']>[] = [
  { label: 'Message', cell: (event) => humanise(event.event_type ?? 'unknown') },
  { label: 'From', cell: ({ provider }) => humanise(provider) },
  { label: 'First received', cell: (event) => formatTime(event.created_at) },
  { label: 'Deliveries', numeric: true, cell: (event) => event.delivery_count },
];

function Events({ events }: { events: Schemas['TimelineEventView'][] }): ReactNode {
  return (
    <Paper withBorder p="lg">
      <Timeline active={events.length} bulletSize={14} lineWidth={2}>
        {events.map(({ at, action, actor_id: actor, details }, index) => (
          <Timeline.Item key={index} title={humanise(action)}>
            <Text size="sm" c="dimmed">
              {formatTime(at)}{' '}
              {actor && (
                <>
                  · by <UserLink id={actor} />
                </>
              )}
            </Text>
            <RecordDetails details={details} omit="order_id" />
          </Timeline.Item>
        ))}
      </Timeline>
    </Paper>
  );
}

export function OrderHistory({ order }: { order: Schemas['OrderView'] }): ReactNode {
  const { id } = order;
  const query = useQuery({
    // It is read again when the order moves on.
    queryKey: ['admin-timeline', id, order.status, order.refunds.map(({ status }) => status)],
    queryFn: () => unwrap(api.GET('/api/v1/admin/orders/{id}/timeline', { params: { path: { id } } })),
    staleTime: 0,
    placeholderData: keepPreviousData,
  });
  return (
    <Loaded query={query}>
      {({ timeline: { alerts, events, postings, provider_events: messages } }) => (
        <>
          {alerts.map((alert) => (
            <AlertCard key={alert.id} alert={alert} />
          ))}
          <Section title="Timeline">
            <Events events={events} />
          </Section>
          <Section title="Ledger entries" description="The debits and credits of each posting are equal.">
            {postings.length > 0 ? <Postings postings={postings} /> : <Note>No money has been booked.</Note>}
          </Section>
          {messages.length > 0 && (
            <Section title="Messages from the provider">
              <DataTable label="Messages from the provider" columns={MESSAGE_COLUMNS} rows={messages} />
            </Section>
          )}
        </>
      )}
    </Loaded>
  );
}
