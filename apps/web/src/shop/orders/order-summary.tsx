import { Button, Divider, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { Section } from '../../components/page';
import { ErrorMessage } from '../../components/states';
import { priceText } from '../offers';
import { Totals } from '../totals';
import type { Order } from './order-status';

function Documents({ order }: { order: Order }): ReactNode {
  const params = { path: { id: order.id } };
  const query = useQuery({
    queryKey: ['documents', order.id, order.refunded_amount],
    queryFn: () => unwrap(api.GET('/api/v1/marketplace/orders/{id}/documents', { params })),
  });
  return (
    <Group gap="xs">
      <ErrorMessage error={query.error} onRetry={() => void query.refetch()} />
      {query.data?.documents.map(({ id, type, number, url }) => (
        <Button
          key={id}
          component="a"
          href={url}
          target="_blank"
          rel="noreferrer"
          variant="default"
          size="xs"
          leftSection={<FileText size={14} aria-hidden />}
        >
          {type === 'receipt' ? 'Receipt' : 'Credit note'} {number}
        </Button>
      ))}
    </Group>
  );
}

export function OrderSummary({ order }: { order: Order }): ReactNode {
  return (
    <Section title="Summary" boxed>
      {order.items.map((item) => (
        <Group key={item.id} justify="space-between" align="flex-start" wrap="nowrap">
          <Text miw={0}>
            <bdi>{item.title}</bdi>
          </Text>
          <Text flex="none">{priceText(item.unit_amount + item.discount_amount, order.currency)}</Text>
        </Group>
      ))}
      <Divider />
      <Totals of={order} />
      {order.paid_at && <Documents order={order} />}
    </Section>
  );
}
