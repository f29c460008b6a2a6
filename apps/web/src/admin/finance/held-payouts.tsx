import type { ReactNode } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { formatDate } from '../../components/format';
import { Paged } from '../../components/states';
import { type Column, DataTable } from '../parts/data-table';
import { Note, OrderLink } from '../parts/text';
import { UserLink } from '../users/user-link';

type HeldPayout = Schemas['HeldPayoutView'];

const CAUSES: Record<HeldPayout['cause'], string> = {
  payout_hold: 'An admin’s hold',
  suspension: 'A suspension',
  takedown: 'A takedown',
  refund_request: 'A refund request',
};

const COLUMNS: Column<HeldPayout>[] = [
  { label: 'Seller', cell: (payout) => <UserLink id={payout.seller_id} /> },
  { label: 'For', cell: ({ order_id: id }) => (id ? <OrderLink id={id} /> : 'An adjustment') },
  {
    label: 'Held by',
    cell: ({ cause, reason }) => (
      <div>
        {CAUSES[cause]}
        <Note>
          <bdi>{reason}</bdi>
        </Note>
      </div>
    ),
  },
  { label: 'Due', cell: (payout) => formatDate(payout.due_at) },
  { label: 'Amount', numeric: true, cell: (payout) => formatAmount(payout.held_amount, payout.currency) },
];

export function HeldPayouts({ sellerId, empty }: { sellerId?: string; empty: ReactNode }): ReactNode {
  const list = usePagedList(
    ['admin-held-payouts', sellerId],
    (cursor) => unwrap(api.GET('/api/v1/admin/held-payouts', { params: { query: { seller_id: sellerId, cursor } } })),
    (page) => page.held_payouts,
  );
  if (list.items?.length === 0) return empty;
  return (
    <Paged list={list} empty={empty}>
      {(rows) => <DataTable label="Held payouts" columns={COLUMNS} rows={rows} />}
    </Paged>
  );
}
