import { Checkbox, Stack, Text, Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { formatAmount, parseAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { AmountInput } from '../../components/amount-input';
import { ConfirmButton } from '../../components/confirm-button';
import { hasPassed } from '../parts/times';

type Order = Schemas['OrderView'];
type Item = Schemas['OrderItemView'];

const remainingOf = (item: Item): number => item.unit_amount - item.refunded_amount - item.charged_back_amount;

export function isRefundable(order: Order): boolean {
  const isSettled = order.status === 'completed' || order.status === 'charged_back';
  return isSettled && !hasPassed(order.refund_deadline) && order.items.some((item) => remainingOf(item) > 0);
}

export function RefundSaleButton({ order }: { order: Order }): ReactNode {
  const { id, currency } = order;
  const items = order.items.filter((item) => remainingOf(item) > 0);
  const [chosenIds, setChosenIds] = useState(items.map((item) => item.id));
  const [typed, setTyped] = useState('');
  const [reason, setReason] = useState('');
  const chosen = items.filter((item) => chosenIds.includes(item.id));
  const most = chosen.reduce((sum, item) => sum + remainingOf(item), 0);
  const isWhole = typed.trim() === '';
  const amount = (isWhole ? most : parseAmount(typed, currency).amount) ?? 0;
  const isValid = amount > 0 && amount <= most;
  const refund = (key: string): Promise<unknown> =>
    unwrap(
      api.POST('/api/v1/marketplace/orders/{id}/refund', {
        params: { path: { id }, header: { 'Idempotency-Key': key } },
        body: {
          item_ids: chosen.map((item) => item.id),
          amount: isWhole ? undefined : amount,
          reason: reason.trim() || undefined,
        },
      }),
    );
  return (
    <ConfirmButton
      label="Refund"
      title="Refund this sale?"
      confirmLabel={isValid ? `Refund ${formatAmount(amount, currency)}` : 'Refund'}
      size="xs"
      isDestructive
      canConfirm={isValid}
      success="The refund is under way."
      onConfirm={refund}
      onDone={() => setTyped('')}
    >
      <Checkbox.Group label="Items" value={chosenIds} onChange={setChosenIds}>
        <Stack gap="xs" mt="xs">
          {items.map((item) => (
            <Checkbox
              key={item.id}
              value={item.id}
              label={<bdi>{item.title}</bdi>}
              description={formatAmount(remainingOf(item), currency)}
            />
          ))}
        </Stack>
      </Checkbox.Group>
      <AmountInput
        label="Amount"
        description="Leave it empty to refund all that remains of them."
        currency={currency}
        value={typed}
        error={amount > most && `At most ${formatAmount(most, currency)} remains.`}
        onChange={setTyped}
      />
      <Textarea
        label="Reason"
        maxLength={1000}
        value={reason}
        onChange={(event) => setReason(event.currentTarget.value)}
      />
      <Text size="sm">
        It comes out of your share and those of your payees, and cannot be undone. A licence ends when its item is
        wholly refunded.
      </Text>
    </ConfirmButton>
  );
}
