import { SimpleGrid } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { queryClient } from '../../api/query-client';
import { useAccount } from '../../api/session';
import { formatTime } from '../../components/format';
import { Page } from '../../components/page';
import { Loaded, NotFound } from '../../components/states';
import { Licences } from '../library/licences';
import { OrderOutcome } from './order-outcome';
import { OrderRefunds } from './order-refunds';
import { isUnpaid, type Order, OrderBadge } from './order-status';
import { OrderSummary } from './order-summary';

const FIRST_POLL_MS = 1000;
const SLOWEST_POLL_MS = 15_000;

const awaitsProvider = (order: Order): boolean =>
  isUnpaid(order) || order.refunds.some(({ status }) => status === 'pending');

function OrderDetails({ checkout }: { checkout: Schemas['CheckoutView'] }): ReactNode {
  const { order } = checkout;
  // A payment or a refund changes what the buyer may hear and download, on any screen.
  useDidUpdate(() => {
    void queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'order' });
  }, [order.status, order.refunded_amount]);
  return (
    <Page title="Your order" description={formatTime(order.created_at)} actions={<OrderBadge order={order} />}>
      <OrderOutcome checkout={checkout} />
      {order.paid_at && <Licences filter={{ order_id: order.id }} empty={null} />}
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl" style={{ alignItems: 'start' }}>
        <OrderSummary order={order} />
        {order.paid_at && order.total_amount > 0 && <OrderRefunds order={order} />}
      </SimpleGrid>
    </Page>
  );
}

export default function OrderPage(): ReactNode {
  const { id = '' } = useParams();
  const account = useAccount();
  const query = useQuery({
    queryKey: ['order', id],
    queryFn: () => unwrap(api.GET('/api/v1/marketplace/orders/{id}', { params: { path: { id } } })),
    gcTime: 0,
    refetchOnWindowFocus: 'always',
    // A notification brings most outcomes at once. This slows down, and is for the others.
    refetchInterval: ({ state: { data, dataUpdateCount } }) =>
      data && awaitsProvider(data.order) ? Math.min(FIRST_POLL_MS * 1.4 ** dataUpdateCount, SLOWEST_POLL_MS) : false,
  });
  return (
    <Loaded query={query}>
      {(checkout) => (checkout.order.buyer_id === account?.id ? <OrderDetails checkout={checkout} /> : <NotFound />)}
    </Loaded>
  );
}
