import { Box, Group, Paper, Stack, Text } from '@mantine/core';
import { ReceiptText } from 'lucide-react';
import type { ReactNode } from 'react';
import { Navigate, useSearchParams } from 'react-router';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { formatTime } from '../../components/format';
import { Page } from '../../components/page';
import { Empty, Paged } from '../../components/states';
import { TitleLink } from '../../player/track-links';
import { priceText } from '../offers';
import { type Order, OrderBadge } from './order-status';

function OrderRow({ order }: { order: Order }): ReactNode {
  return (
    <Paper withBorder p="md">
      <Group justify="space-between" gap="xs">
        <Box flex="1 1 220px" miw={0}>
          <TitleLink to={`/orders/${order.id}`} title={order.items.map(({ title }) => title).join(', ')} />
          <Text size="sm" c="dimmed">
            {formatTime(order.created_at)}
          </Text>
        </Box>
        <OrderBadge order={order} />
        <Text fw={650} miw={80} ta="right">
          {priceText(order.total_amount, order.currency)}
        </Text>
      </Group>
    </Paper>
  );
}

/** The provider also sends the buyer back here, with the payment's id, which leads on to its order. */
export default function OrdersPage(): ReactNode {
  const paymentId = useSearchParams()[0].get('payment_id') || undefined;
  const query = { role: 'buyer', payment_id: paymentId } as const;
  const list = usePagedList(
    ['orders', query],
    (cursor) => unwrap(api.GET('/api/v1/marketplace/orders', { params: { query: { ...query, cursor } } })),
    (page) => page.orders,
  );
  if (paymentId && list.items) return <Navigate to={`/orders/${list.items[0]?.id ?? ''}`} replace />;
  const empty = (
    <Empty icon={ReceiptText} title="No orders yet">
      What you buy is listed here, with its receipt.
    </Empty>
  );
  return (
    <Page title="Orders" description="Your purchases, receipts and refunds.">
      <Paged list={list} empty={empty}>
        {(orders) => (
          <Stack gap="sm">
            {orders.map((order) => (
              <OrderRow key={order.id} order={order} />
            ))}
          </Stack>
        )}
      </Paged>
    </Page>
  );
}
