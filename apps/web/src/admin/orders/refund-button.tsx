import { Checkbox, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { formatAmount, parseAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { AmountInput } from '../../components/amount-input';
import { ReasonButton } from '../parts/reason-button';

const remainderOf = (item: Schemas['OrderItemView']): number =>
  item.unit_amount - item.refunded_amount - item.charged_back_amount;

export function RefundButton({ order }: { order: Schemas['OrderView'] }): ReactNode {
  const { id, currency } = order;
  const [keptIds, setKeptIds] = useState<string[]>([]);
  const [typed, setTyped] = useState('');
  const items = order.items.filter((item) => remainderOf(item) > 0);
  if (items.length === 0 || !['completed', 'charged_back'].includes(order.status)) return null;

  const chosen = items.filter((item) => !keptIds.includes(item.id));
  const most = chosen.reduce((sum, item) => sum + remainderOf(item), 0);
  const amount = typed.trim() ? (parseAmount(typed, currency).amount ?? 0) : most;
  const body = {
    // Naming no items also ends the licences of free ones.
    item_ids: chosen.length < items.length ? chosen.map((item) => item.id) : undefined,
    amount: amount < most ? amount : undefined,
  };
  return (
    <ReasonButton
      label="Refund"
      title="Refund this order?"
      confirmLabel={`Refund ${formatAmount(amount, currency)}`}
      canConfirm={amount > 0 && amount <= most}
      readers="The buyer can read it."
      maxLength={1000}
      success="The refund is on its way."
      onConfirm={(reason, key) =>
        unwrap(
          api.POST('/api/v1/marketplace/orders/{id}/refund', {
            params: { path: { id }, header: { 'Idempotency-Key': key } },
            body: { ...body, reason },
          }),
        )
      }
      onDone={() => {
        setTyped('');
        setKeptIds([]);
      }}
    >
      <Text size="sm">
        The money comes out of the sellers’ shares, the fee and the tax. An item that is wholly refunded loses its
        licence. This cannot be undone.
      </Text>
      <Stack gap="xs">
        {items.map((item) => (
          <Checkbox
            key={item.id}
            label={<bdi>{item.title}</bdi>}
            description={`${formatAmount(remainderOf(item), currency)} remains`}
            checked={!keptIds.includes(item.id)}
            onChange={({ currentTarget }) =>
              setKeptIds(currentTarget.checked ? keptIds.filter((kept) => kept !== item.id) : [...keptIds, item.id])
            }
          />
        ))}
      </Stack>
      <AmountInput
        label="Amount"
        description="Leave it empty to refund all that remains of these items."
        currency={currency}
        value={typed}
        onChange={setTyped}
        error={amount > most && `At most ${formatAmount(most, currency)} remains.`}
      />
    </ReasonButton>
  );
}
