import { Alert, Button, Group, Paper, SimpleGrid, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { CircleAlert, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { ApiError, unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAction } from '../../api/use-action';
import { formatTime, humanise } from '../../components/format';
import { Page, Section } from '../../components/page';
import { Loaded } from '../../components/states';
import { type Column, DataTable } from '../parts/data-table';
import { StatusBadge } from '../parts/status-badge';
import { Note } from '../parts/text';

const REFRESH_EVERY = 30_000;

type Status = Schemas['StatusView'];

const SUMMARIES: Record<Status['status'], string> = {
  ok: 'Everything is working',
  degraded: 'Veza is working, but a service is away or behind',
  error: 'A service that Veza needs is down',
  shutting_down: 'This server is shutting down',
};

const COLORS = { ok: 'pine', degraded: 'gray', error: 'red', shutting_down: 'red' };

const SERVICES: Partial<Record<string, string>> = {
  rabbitmq: 'RabbitMQ',
  clamd: 'Virus scanner',
  jobs: 'Background jobs',
};

const PROBLEM_COLUMNS: Column<Schemas['BooksProblemView']>[] = [
  { label: 'Check', cell: ({ check }) => humanise(check) },
  { label: 'Problem', cell: ({ detail }) => detail },
  { label: 'About', cell: (problem) => problem.subject_id },
];

/** A 503 carries the same report, and is when it matters most. */
async function readStatus(): Promise<Status> {
  const { data, error, response } = await api.GET('/api/v1/status');
  const report: unknown = data ?? error;
  if (report instanceof Object && 'details' in report) return report as Status;
  throw new ApiError(response.status, undefined);
}

function Verdict({ level, children }: { level: Status['status']; children: ReactNode }): ReactNode {
  return (
    <Alert
      color={COLORS[level]}
      icon={level === 'ok' ? <CircleCheck aria-hidden /> : <CircleAlert aria-hidden />}
      title={children}
    />
  );
}

function describeCheck({ status, duration_ms: duration, lag_seconds: lag }: Schemas['CheckView']): string {
  if (lag !== undefined) return lag > 0 ? `The oldest has waited ${lag} s` : 'None is waiting';
  if (status === 'disabled') return 'Not set up';
  return status === 'up' ? `Answered in ${duration ?? 0} ms` : 'Does not answer';
}

function Books(): ReactNode {
  const verify = useAction(() => unwrap(api.GET('/api/v1/admin/ledger/verify')), { outdates: [] });
  const { data } = verify;
  return (
    <Section
      title="The books"
      description="Compares the ledger with every order, refund, licence and payout. It changes nothing."
      boxed
      actions={
        <Button loading={verify.isPending} onClick={() => verify.mutate()}>
          Verify the ledger
        </Button>
      }
    >
      {data && (
        <Verdict level={data.ok ? 'ok' : 'error'}>{data.ok ? 'The books are in order' : 'The books disagree'}</Verdict>
      )}
      {data?.ok === false && <DataTable label="Problems" columns={PROBLEM_COLUMNS} rows={data.problems} />}
    </Section>
  );
}

export default function StatusPage(): ReactNode {
  const query = useQuery({
    queryKey: ['admin-status'],
    queryFn: readStatus,
    refetchInterval: REFRESH_EVERY,
    staleTime: 0,
  });
  const { data } = query;
  const startedAt = data && new Date(query.dataUpdatedAt - data.uptime_seconds * 1000).toISOString();
  return (
    <Page title="Status" description={startedAt && `Veza ${data.version}, running since ${formatTime(startedAt)}.`}>
      <Loaded query={query}>
        {({ status, details }) => (
          <>
            <Verdict level={query.error ? 'error' : status}>
              {query.error ? 'Veza does not answer. This is its last report' : SUMMARIES[status]}
            </Verdict>
            <SimpleGrid cols={{ base: 1, xs: 2, md: 3 }}>
              {Object.entries(details).map(([name, check]) => (
                <Paper key={name} withBorder p="md">
                  <Group justify="space-between">
                    <Text fw={600}>{SERVICES[name] ?? humanise(name)}</Text>
                    <StatusBadge status={check.status} />
                  </Group>
                  <Note>{describeCheck(check)}</Note>
                </Paper>
              ))}
            </SimpleGrid>
          </>
        )}
      </Loaded>
      <Books />
    </Page>
  );
}
