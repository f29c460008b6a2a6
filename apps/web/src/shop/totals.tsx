import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatAmount, type Schemas } from 'veza/client';

type Amounts = Pick<Schemas['QuoteView'], 'currency' | 'total_amount' | 'discount_amount' | 'tax_amount'> &
  Partial<Pick<Schemas['OrderView'], 'refunded_amount' | 'charged_back_amount'>>;

/** The sums of a quote or an order. */
export function Totals({ of }: { of: Amounts }): ReactNode {
  const { currency, total_amount: total, discount_amount: discount } = of;
  const row = (label: string, amount = 0): ReactNode =>
    amount !== 0 && (
      <Group justify="space-between" c="dimmed" fz="sm">
        <span>{label}</span>
        <span>{formatAmount(amount, currency)}</span>
      </Group>
    );
  return (
    <Stack gap={4}>
      {discount > 0 && row('Before discount', total + discount)}
      {row('Discount', -discount)}
      <Group justify="space-between">
        <Text fw={650}>Total</Text>
        <Text fw={700} size="xl">
          {formatAmount(total, currency)}
        </Text>
      </Group>
      {row('Tax included', of.tax_amount)}
      {row('Refunded', of.refunded_amount)}
      {row('Returned by your bank', of.charged_back_amount)}
    </Stack>
  );
}
