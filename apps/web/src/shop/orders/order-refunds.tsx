import { Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { formatTime } from '../../components/format';
import { Section } from '../../components/page';
import { Loaded } from '../../components/states';
import type { Order } from './order-status';
import { RefundButton, remainingOf } from './refund-button';

type RefundRequest = Schemas['RefundRequestView'];

const REFUNDS = { pending: 'is under way', succeeded: 'was made', failed: 'failed, and no money was returned' };

function stateOf({ status, escalated_at: escalatedAt, answer_by: answerBy }: RefundRequest): string {
  if (status === 'closed') return 'is closed, since the money went back another way';
  if (status !== 'open') return `was ${status}`;
  return escalatedAt ? 'is with the admins' : `is with the seller, who has until ${formatTime(answerBy)} to answer`;
}

function Entry({ at, note, children }: { at: string; note?: string | null; children: ReactNode }): ReactNode {
  return (
    <div>
      <Text size="sm">{children}</Text>
      {note && (
        <Text size="sm">
          The answer: <q dir="auto">{note}</q>
        </Text>
      )}
      <Text size="xs" c="dimmed">
        {formatTime(at)}
      </Text>
    </div>
  );
}

function RefundOffer({ order, requests }: { order: Order; requests: RefundRequest[] }): ReactNode {
  const { status, refund_deadline: deadline } = order;
  const isSettled = status === 'completed' || status === 'charged_back';
  if (!isSettled || !order.items.some((item) => remainingOf(item) > 0)) return null;
  const isInTime = deadline === null || new Date(deadline) > new Date();
  // A failed refund or a declined request can be followed up after the deadline.
  const wasDeclined = requests.some((request) => request.status === 'declined');
  const mayAsk = isInTime || wasDeclined || order.refunds.some((refund) => refund.status === 'failed');
  return (
    <Group justify="space-between" gap="xs">
      {deadline && (
        <Text size="sm" c="dimmed">
          The time for refunds {isInTime ? 'ends' : 'ended'} on {formatTime(deadline)}.
        </Text>
      )}
      {mayAsk && <RefundButton key={order.refunded_amount} order={order} mustAsk={!isInTime && wasDeclined} />}
    </Group>
  );
}

export function OrderRefunds({ order }: { order: Order }): ReactNode {
  const params = { query: { order_id: order.id, limit: 100 } };
  const query = useQuery({
    queryKey: ['refund-requests', params],
    queryFn: () => unwrap(api.GET('/api/v1/marketplace/refund-requests', { params })),
  });
  return (
    <Section title="Refunds" boxed>
      <Loaded query={query}>
        {({ refund_requests: requests }) => (
          <>
            {requests.toReversed().map((request) => (
              <Entry key={request.id} at={request.created_at} note={request.note}>
                Your request for {formatAmount(request.amount, request.currency)} {stateOf(request)}.
              </Entry>
            ))}
            {order.refunds.map((refund) => (
              <Entry key={refund.id} at={refund.created_at}>
                A refund of {formatAmount(refund.amount, order.currency)} {REFUNDS[refund.status]}.
              </Entry>
            ))}
            <RefundOffer order={order} requests={requests} />
          </>
        )}
      </Loaded>
    </Section>
  );
}
