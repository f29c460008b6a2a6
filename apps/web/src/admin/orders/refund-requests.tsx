import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatAmount, type paths, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { formatTime } from '../../components/format';
import { Paged } from '../../components/states';
import { CaseCard } from '../parts/case-card';
import { ReasonButton } from '../parts/reason-button';
import { Note, OrderLink, Quote } from '../parts/text';
import { UserLink } from '../users/user-link';

type Query = paths['/api/v1/marketplace/refund-requests']['get']['parameters']['query'];

const NOTE = { readers: 'The buyer and the seller read it.', maxLength: 1000 };

function RequestCard({ request }: { request: Schemas['RefundRequestView'] }): ReactNode {
  const amount = formatAmount(request.amount, request.currency);
  const isOpen = request.status === 'open';
  const path = { id: request.id };
  const about = (
    <>
      <UserLink id={request.buyer_id} /> asked <UserLink id={request.seller_id} /> on {formatTime(request.created_at)} ·{' '}
      <OrderLink id={request.order_id} />
    </>
  );
  return (
    <CaseCard
      title={`Refund request for ${amount}`}
      status={isOpen && request.escalated_at ? 'escalated' : request.status}
      about={about}
    >
      <Quote label="The buyer wrote">{request.reason}</Quote>
      <Quote label="The answer">{request.note}</Quote>
      {isOpen && !request.escalated_at && <Note>The seller has until {formatTime(request.answer_by)} to answer.</Note>}
      {isOpen && (
        <Group gap="xs">
          <ReasonButton
            {...NOTE}
            label="Approve"
            title="Approve this refund?"
            confirmLabel={`Refund ${amount}`}
            success="The refund is on its way."
            onConfirm={(note, key) =>
              unwrap(
                api.POST('/api/v1/marketplace/refund-requests/{id}/approve', {
                  params: { path, header: { 'Idempotency-Key': key } },
                  body: { note },
                }),
              )
            }
          >
            <Text size="sm">
              The buyer gets back what remains of these items and loses their licences. The seller’s share is taken
              back.
            </Text>
          </ReasonButton>
          <ReasonButton
            {...NOTE}
            label="Decline"
            title="Decline this refund?"
            isDestructive
            success="The request is declined."
            onConfirm={(note) =>
              unwrap(api.POST('/api/v1/marketplace/refund-requests/{id}/decline', { params: { path }, body: { note } }))
            }
          >
            <Text size="sm">
              This is final: the buyer cannot ask again for these items. The seller’s payout resumes.
            </Text>
          </ReasonButton>
        </Group>
      )}
    </CaseCard>
  );
}

export function RefundRequests({ query, empty }: { query: Query; empty: ReactNode }): ReactNode {
  const list = usePagedList(
    ['admin-refund-requests', query],
    (cursor) => unwrap(api.GET('/api/v1/marketplace/refund-requests', { params: { query: { ...query, cursor } } })),
    (page) => page.refund_requests,
  );
  if (list.items?.length === 0) return empty;
  return (
    <Paged list={list} empty={empty}>
      {(requests) => requests.map((request) => <RequestCard key={request.id} request={request} />)}
    </Paged>
  );
}
