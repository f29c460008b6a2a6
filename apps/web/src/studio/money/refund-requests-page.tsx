import { Badge, Group, Paper, SegmentedControl, Text, Textarea } from '@mantine/core';
import { Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { ConfirmButton } from '../../components/confirm-button';
import { formatDate, formatTime } from '../../components/format';
import { Page } from '../../components/page';
import { Empty, Paged } from '../../components/states';
import { Row, Rows } from '../parts/rows';

interface RequestProps {
  request: Schemas['ListedRefundRequestView'];
}

const STATUSES = {
  open: ['Open', 'yellow'],
  approved: ['Approved', 'pine'],
  declined: ['Declined', 'gray'],
  closed: ['Paid back another way', 'gray'],
} as const;

function Decisions({ request }: RequestProps): ReactNode {
  const [note, setNote] = useState('');
  const path = { id: request.id };
  const amount = formatAmount(request.amount, request.currency);
  const noteField = (
    <Textarea
      label="Note to the buyer"
      maxLength={1000}
      value={note}
      onChange={(event) => setNote(event.currentTarget.value)}
    />
  );
  return (
    <Group gap="xs" justify="flex-end">
      {!request.escalated_at && (
        <ConfirmButton
          label="Decline"
          title="Decline this request?"
          size="xs"
          success="The request is declined."
          onConfirm={() =>
            unwrap(api.POST('/api/v1/marketplace/refund-requests/{id}/decline', { params: { path }, body: { note } }))
          }
        >
          <Text>Your payout goes ahead. The buyer can ask once more, and an admin then decides.</Text>
          {noteField}
        </ConfirmButton>
      )}
      <ConfirmButton
        label="Approve"
        title="Approve this refund?"
        confirmLabel={`Refund ${amount}`}
        size="xs"
        variant="filled"
        isDestructive
        success="The refund is under way."
        onConfirm={(key) =>
          unwrap(
            api.POST('/api/v1/marketplace/refund-requests/{id}/approve', {
              params: { path, header: { 'Idempotency-Key': key } },
              body: { note },
            }),
          )
        }
      >
        <Text>
          The buyer gets back {amount}, less any refund since they asked, and their licence ends. This cannot be undone.
        </Text>
        {noteField}
      </ConfirmButton>
    </Group>
  );
}

function RequestRow({ request }: RequestProps): ReactNode {
  const [label, color] = STATUSES[request.status];
  const isOpen = request.status === 'open';
  return (
    <Row
      title={request.titles.join(', ')}
      facts={[
        `Asked ${formatDate(request.created_at)}`,
        isOpen && (request.escalated_at ? 'Now with the admins' : `Answer by ${formatTime(request.answer_by)}`),
      ]}
      end={
        <>
          <Badge color={color}>{label}</Badge>
          <Text fw={650}>{formatAmount(request.amount, request.currency)}</Text>
        </>
      }
    >
      {request.reason && (
        <Paper
          component="blockquote"
          m={0}
          p="sm"
          radius="md"
          bg="var(--veza-sunken)"
          fz="sm"
          dir="auto"
          style={{ whiteSpace: 'pre-line' }}
        >
          {request.reason}
        </Paper>
      )}
      {request.note && (
        <Text size="sm">
          Answer: <bdi>{request.note}</bdi>
        </Text>
      )}
      {isOpen && <Decisions request={request} />}
    </Row>
  );
}

export default function RefundRequestsPage(): ReactNode {
  const [filter, setFilter] = useState('Open');
  const status = filter === 'Open' ? 'open' : undefined;
  const list = usePagedList(
    ['refund-requests', 'seller', status],
    (cursor) =>
      unwrap(api.GET('/api/v1/marketplace/refund-requests', { params: { query: { role: 'seller', status, cursor } } })),
    (page) => page.refund_requests,
  );
  return (
    <Page
      title="Refund requests"
      description="While one is open, the payout for that order waits."
      actions={<SegmentedControl aria-label="Show" data={['Open', 'All']} value={filter} onChange={setFilter} />}
    >
      <Paged
        list={list}
        empty={<Empty icon={Undo2} title={status ? 'Nothing to answer' : 'Nobody has asked for a refund'} />}
      >
        {(requests) => (
          <Rows label="Refund requests">
            {requests.map((request) => (
              <RequestRow key={request.id} request={request} />
            ))}
          </Rows>
        )}
      </Paged>
    </Page>
  );
}
