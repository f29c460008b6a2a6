import { Button, Paper } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { formatAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAction } from '../../api/use-action';
import { formatTime, humanise } from '../../components/format';
import { Page, Section } from '../../components/page';
import { Loaded, NotFound } from '../../components/states';
import { countryName } from '../../components/countries';
import { type Column, DataTable } from '../parts/data-table';
import { StatusBadge } from '../parts/status-badge';
import { Facts, isUuid, shortId, TextLink } from '../parts/text';
import { UserLink } from '../users/user-link';
import { OrderHistory } from './order-history';
import { RefundButton } from './refund-button';
import { RefundRequests } from './refund-requests';

const REFUND_POLL = 4000;
const MAX_POLLS = 30;

type Order = Schemas['OrderView'];

const itemColumns = (currency: string): Column<Schemas['OrderItemView']>[] => [
  { label: 'Item', cell: (item) => <TextLink to={`/tracks/${item.track_id}`}>{item.title}</TextLink> },
  { label: 'Licence', cell: (item) => <bdi>{humanise(item.license_type)}</bdi> },
  { label: 'Seller', cell: (item) => <UserLink id={item.seller_id} /> },
  { label: 'Price', numeric: true, cell: (item) => formatAmount(item.unit_amount, currency) },
  {
    label: 'Gone back',
    numeric: true,
    cell: (item) => formatAmount(item.refunded_amount + item.charged_back_amount, currency),
  },
];

const refundColumns = (currency: string): Column<Schemas['RefundView']>[] => [
  { label: 'Opened', cell: (refund) => formatTime(refund.created_at) },
  {
    label: 'Reason',
    cell: ({ reason, error_message: error }) => <bdi>{[reason, error].filter(Boolean).join(' · ')}</bdi>,
  },
  { label: 'Status', cell: ({ status }) => <StatusBadge status={status} /> },
  { label: 'Amount', numeric: true, cell: ({ amount }) => formatAmount(amount, currency) },
];

function OrderDetails({ order }: { order: Order }): ReactNode {
  const { id, currency } = order;
  const unlessZero = (amount: number): string | false => amount > 0 && formatAmount(amount, currency);
  const sync = useAction(() => unwrap(api.POST('/api/v1/admin/orders/{id}/sync', { params: { path: { id } } })), {
    success: 'The order is up to date with the provider.',
  });
  const actions = order.hyperswitch_payment_id && (
    <Button variant="default" loading={sync.isPending} onClick={() => sync.mutate()}>
      Sync with provider
    </Button>
  );
  return (
    <Page
      title={`Order ${shortId(id)}`}
      description={`Placed on ${formatTime(order.created_at)}`}
      actions={
        <>
          {actions}
          <RefundButton order={order} />
        </>
      }
    >
      <Paper withBorder p="lg">
        <Facts
          facts={{
            Status: <StatusBadge status={order.status} />,
            Buyer: <UserLink id={order.buyer_id} />,
            Total: formatAmount(order.total_amount, currency),
            'Tax included': unlessZero(order.tax_amount),
            Discount: unlessZero(order.discount_amount),
            Refunded: unlessZero(order.refunded_amount),
            'Charged back': unlessZero(order.charged_back_amount),
            'Billing country': order.billing && countryName(order.billing.country),
            'Buyer may refund until': order.refund_deadline && formatTime(order.refund_deadline),
            'Order id': id,
            'Payment id': order.hyperswitch_payment_id,
          }}
        />
      </Paper>
      <DataTable label="Items" columns={itemColumns(currency)} rows={order.items} />
      <RefundRequests query={{ order_id: id }} empty={null} />
      {order.refunds.length > 0 && (
        <Section title="Refunds">
          <DataTable label="Refunds" columns={refundColumns(currency)} rows={order.refunds} />
        </Section>
      )}
      <OrderHistory order={order} />
    </Page>
  );
}

export default function OrderPage(): ReactNode {
  const { id = '' } = useParams();
  const query = useQuery({
    queryKey: ['admin-order', id],
    queryFn: async () => (await unwrap(api.GET('/api/v1/marketplace/orders/{id}', { params: { path: { id } } }))).order,
    enabled: isUuid(id),
    staleTime: 0,
    refetchInterval: ({ state }) =>
      state.dataUpdateCount < MAX_POLLS && state.data?.refunds.some(({ status }) => status === 'pending')
        ? REFUND_POLL
        : false,
  });
  if (!isUuid(id)) return <NotFound />;
  return <Loaded query={query}>{(order) => <OrderDetails key={order.id} order={order} />}</Loaded>;
}
