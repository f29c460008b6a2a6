import { NativeSelect, Text } from '@mantine/core';
import { Receipt } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAccount } from '../../api/session';
import { usePagedList } from '../../api/use-paged-list';
import { formatTime } from '../../components/format';
import { Page } from '../../components/page';
import { Empty, Paged } from '../../components/states';
import { OrderBadge } from '../../shop/orders/order-status';
import { Row, Rows } from '../parts/rows';
import { useRefreshWhile } from '../parts/use-refresh-while';
import { isRefundable, RefundSaleButton } from './refund-sale-button';

type Order = Schemas['OrderView'];

const FILTERS = [
  { value: '', label: 'All orders' },
  { value: 'completed', label: 'Complete' },
  { value: 'pending', label: 'Awaiting payment' },
  { value: 'refund_pending', label: 'Refund under way' },
  { value: 'refunded', label: 'Refunded' },
  { value: 'disputed', label: 'Disputed' },
  { value: 'charged_back', label: 'Charged back' },
] as const;

const isRefunding = ({ refunds }: Order): boolean => refunds.some(({ status }) => status === 'pending');

function SaleRow({ order }: { order: Order }): ReactNode {
  const accountId = useAccount()?.id;
  const money = (amount: number): string => formatAmount(amount, order.currency);
  const code = order.items.find((item) => item.discount_code)?.discount_code;
  const latestRefund = order.refunds.toSorted((a, b) => a.created_at.localeCompare(b.created_at)).at(-1);
  // An admin is shown the whole order, but refunds here only as a seller.
  const own = { ...order, items: order.items.filter((item) => item.seller_id === accountId) };
  return (
    <Row
      title={order.items.map(({ title }) => title).join(', ')}
      facts={[
        formatTime(order.paid_at ?? order.created_at),
        code && `Code ${code}`,
        order.tax_amount > 0 && `${money(order.tax_amount)} of it is tax`,
        order.refunded_amount > 0 && `${money(order.refunded_amount)} refunded`,
        order.charged_back_amount > 0 && `${money(order.charged_back_amount)} charged back`,
      ]}
      end={
        <>
          <OrderBadge order={order} />
          <Text fw={650} mr="xs">
            {money(order.total_amount)}
          </Text>
          {isRefundable(own) && !isRefunding(order) && <RefundSaleButton order={own} />}
        </>
      }
    >
      {latestRefund?.status === 'failed' && (
        <Text size="sm">A refund of {money(latestRefund.amount)} did not go through.</Text>
      )}
    </Row>
  );
}

export default function SalesPage(): ReactNode {
  const [filter, setFilter] = useState('');
  const status = FILTERS.find(({ value }) => value === filter)?.value || undefined;
  const list = usePagedList(
    ['sales', status],
    (cursor) =>
      unwrap(api.GET('/api/v1/marketplace/orders', { params: { query: { role: 'seller', status, cursor } } })),
    (page) => page.orders,
  );
  useRefreshWhile(list.items?.some(isRefunding) ?? false, 'sales');
  const empty = (
    <Empty icon={Receipt} title={status ? 'No such orders' : 'No sales yet'}>
      {!status && 'Give a track a tier, and its orders show up here.'}
    </Empty>
  );
  return (
    <Page
      title="Sales"
      description="What buyers paid for your music. Your own share is under Payouts."
      actions={
        <NativeSelect
          aria-label="Show"
          data={FILTERS}
          value={filter}
          onChange={(event) => setFilter(event.currentTarget.value)}
        />
      }
    >
      <Paged list={list} empty={empty}>
        {(orders) => (
          <Rows label="Sales">
            {orders.map((order) => (
              <SaleRow key={order.id} order={order} />
            ))}
          </Rows>
        )}
      </Paged>
    </Page>
  );
}
