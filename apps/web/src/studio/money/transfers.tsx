import { Badge, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { formatDate } from '../../components/format';
import { Section } from '../../components/page';
import { Paged } from '../../components/states';
import { NoRows, Row, Rows } from '../parts/rows';

const STATUSES = {
  pending: ['Waiting', 'blue'],
  sent: ['Paid', 'pine'],
  failed: ['Will be tried again', 'yellow'],
  reversed: ['Taken back', 'gray'],
} as const;

function TransferRow({ transfer }: { transfer: Schemas['TransferView'] }): ReactNode {
  const [label, color] = STATUSES[transfer.status];
  const part = (amount: number, fate: string): string | false =>
    amount > 0 && `${formatAmount(amount, transfer.currency)} ${fate}`;
  return (
    <Row
      title={transfer.titles.join(', ')}
      facts={[
        `Sold ${formatDate(transfer.created_at)}`,
        transfer.status === 'pending' && `Due ${formatDate(transfer.due_at)}`,
        transfer.sent_at && part(transfer.sent_amount, `sent ${formatDate(transfer.sent_at)}`),
        part(transfer.reversed_amount, 'taken back'),
        part(transfer.offset_amount, 'set against debt'),
        part(transfer.debt_amount, 'became debt'),
      ]}
      end={
        <>
          <Badge color={color}>{label}</Badge>
          <Text fw={650}>{formatAmount(transfer.amount, transfer.currency)}</Text>
        </>
      }
    />
  );
}

export function Transfers(): ReactNode {
  const list = usePagedList(
    ['transfers'],
    (cursor) => unwrap(api.GET('/api/v1/marketplace/seller/transfers', { params: { query: { cursor } } })),
    (page) => page.transfers,
  );
  return (
    <Section
      title="Your share of each sale"
      description="A refund request, a dispute or a hold makes one wait past its date."
    >
      <Paged list={list} empty={<NoRows>Nothing has sold yet.</NoRows>}>
        {(transfers) => (
          <Rows label="Payouts">
            {transfers.map((transfer) => (
              <TransferRow key={transfer.id} transfer={transfer} />
            ))}
          </Rows>
        )}
      </Paged>
    </Section>
  );
}
