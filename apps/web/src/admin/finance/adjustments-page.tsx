import { Text } from '@mantine/core';
import { PenLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { formatDate, humanise } from '../../components/format';
import { Empty, Paged } from '../../components/states';
import { type Column, DataTable } from '../parts/data-table';
import { ChoiceFilter, DayFilters, Filters, oneOf, useFilters, useLocalPeriod } from '../parts/filters';
import { ReasonButton } from '../parts/reason-button';
import { StatusBadge } from '../parts/status-badge';
import { TabbedPage } from '../parts/tabbed-page';
import { Note } from '../parts/text';
import { UserLink } from '../users/user-link';
import { UserFilter } from '../users/user-picker';
import { AdjustmentButton } from './adjustment-button';
import { ADJUSTMENT_TYPES, EFFECTS, readersOf } from './adjustment-types';

type Adjustment = Schemas['AdjustmentView'];

function Undo({ adjustment }: { adjustment: Adjustment }): ReactNode {
  const { id, type, amount, currency } = adjustment;
  if (adjustment.reverses_id) return <StatusBadge status="counter-booking" />;
  if (adjustment.reversed_by_id) return <StatusBadge status="undone" />;
  return (
    <ReasonButton
      label="Undo"
      size="xs"
      title="Undo this adjustment?"
      confirmLabel={`Undo ${formatAmount(amount, currency)}`}
      isDestructive
      readers={readersOf(type)}
      success="The adjustment is undone."
      onConfirm={(reason, key) =>
        unwrap(
          api.POST('/api/v1/admin/adjustments/{id}/reverse', {
            params: { path: { id }, header: { 'Idempotency-Key': key } },
            body: { reason },
          }),
        )
      }
    >
      <Text size="sm">{EFFECTS[type].undone}</Text>
    </ReasonButton>
  );
}

const COLUMNS: Column<Adjustment>[] = [
  {
    label: 'Booked',
    cell: (row) => (
      <div>
        {formatDate(row.created_at)}
        <Note>
          by <UserLink id={row.created_by} />
        </Note>
      </div>
    ),
  },
  {
    label: 'Kind',
    cell: ({ type, transfer }) => (
      <div>
        {humanise(type)}
        {transfer && <Note>Payout {transfer.status}</Note>}
      </div>
    ),
  },
  { label: 'Seller', cell: ({ seller_id: id }) => id && <UserLink id={id} /> },
  { label: 'Reason', cell: ({ reason }) => <bdi>{reason}</bdi> },
  { label: 'Amount', numeric: true, cell: ({ amount, currency }) => formatAmount(amount, currency) },
  { label: 'Undo', numeric: true, cell: (row) => <Undo adjustment={row} /> },
];

export default function AdjustmentsPage(): ReactNode {
  const { kind, seller } = useFilters();
  const query = { ...useLocalPeriod(), type: oneOf(ADJUSTMENT_TYPES, kind), seller_id: seller };
  const list = usePagedList(
    ['admin-adjustments', query],
    (cursor) => unwrap(api.GET('/api/v1/admin/adjustments', { params: { query: { ...query, cursor } } })),
    (page) => page.adjustments,
  );
  return (
    <TabbedPage
      title="Adjustments"
      description="What no sale or refund books: processors’ fees, goodwill and charges."
      actions={<AdjustmentButton />}
    >
      <Filters>
        <ChoiceFilter name="kind" label="Kind" choices={ADJUSTMENT_TYPES} />
        <UserFilter name="seller" label="Seller" />
        <DayFilters />
      </Filters>
      <Paged list={list} empty={<Empty icon={PenLine} title="No adjustments" />}>
        {(rows) => <DataTable label="Adjustments" columns={COLUMNS} rows={rows} keyOf={({ id }) => id} />}
      </Paged>
    </TabbedPage>
  );
}
