import { Text } from '@mantine/core';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Navigate } from 'react-router';
import { formatAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { formatTime } from '../../components/format';
import { Page } from '../../components/page';
import { Empty, Paged } from '../../components/states';
import { type Column, DataTable } from '../parts/data-table';
import { ChoiceFilter, DayFilters, Filters, oneOf, TextFilter, useFilters, useLocalPeriod } from '../parts/filters';
import { StatusBadge } from '../parts/status-badge';
import { isUuid, OrderLink } from '../parts/text';
import { UserLink } from '../users/user-link';
import { UserFilter } from '../users/user-picker';

const STATUSES = [
  'pending',
  'completed',
  'failed',
  'cancelled',
  'refund_pending',
  'refunded',
  'disputed',
  'charged_back',
] as const;

const COLUMNS: Column<Schemas['OrderView']>[] = [
  { label: 'Order', cell: ({ id }) => <OrderLink id={id} /> },
  {
    label: 'Items',
    cell: ({ items }) => (
      <Text inherit lineClamp={2} maw={260} dir="auto">
        {items.map(({ title }) => title).join(', ')}
      </Text>
    ),
  },
  { label: 'Buyer', cell: (order) => <UserLink id={order.buyer_id} /> },
  { label: 'Placed', cell: (order) => formatTime(order.created_at) },
  { label: 'Status', cell: ({ status }) => <StatusBadge status={status} /> },
  { label: 'Total', numeric: true, cell: (order) => formatAmount(order.total_amount, order.currency) },
];

export default function OrdersPage(): ReactNode {
  const { q, status, buyer, seller } = useFilters();
  const query = {
    ...useLocalPeriod(),
    ...(q?.includes('@') ? { buyer_email: q } : { payment_id: q }),
    status: oneOf(STATUSES, status),
    buyer_id: buyer,
    seller_id: seller,
  };
  const list = usePagedList(
    ['admin-orders', query],
    (cursor) => unwrap(api.GET('/api/v1/admin/orders', { params: { query: { ...query, cursor } } })),
    (page) => page.orders,
    { enabled: !isUuid(q) },
  );
  if (isUuid(q)) return <Navigate to={`/admin/orders/${q}`} replace />;
  return (
    <Page title="All orders" description="Open an order for its timeline, its ledger entries and refunds.">
      <Filters>
        <TextFilter
          name="q"
          label="Search"
          placeholder="Buyer’s email, order id or payment id"
          style={{ gridColumn: 'span 2' }}
        />
        <UserFilter name="buyer" label="Buyer" />
        <UserFilter name="seller" label="Seller" />
        <DayFilters />
        <ChoiceFilter name="status" label="Status" choices={STATUSES} />
      </Filters>
      <Paged
        list={list}
        empty={
          <Empty icon={SearchX} title="No orders found">
            A search needs the whole address or id.
          </Empty>
        }
      >
        {(orders) => <DataTable label="Orders" columns={COLUMNS} rows={orders} />}
      </Paged>
    </Page>
  );
}
