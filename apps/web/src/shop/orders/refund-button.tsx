import { Checkbox, Stack, Text, Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { ApiError, hasCode, unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { ConfirmButton } from '../../components/confirm-button';
import type { Order } from './order-status';

const NEEDS_APPROVAL =
  'You have downloaded this, so its seller decides. Say why you want a refund, and send a request.';

export const remainingOf = (item: Schemas['OrderItemView']): number =>
  item.unit_amount - item.refunded_amount - item.charged_back_amount;

/** Refunds at once where the API allows it, and otherwise turns into a request to the seller. */
export function RefundButton({ order, mustAsk }: { order: Order; mustAsk: boolean }): ReactNode {
  const refundable = order.items.filter((item) => remainingOf(item) > 0);
  const [ticked, setTicked] = useState(refundable.map(({ id }) => id));
  const [reason, setReason] = useState('');
  const [refused, setRefused] = useState<string[]>();
  const isRequest = mustAsk || refused === ticked;
  const chosen = refundable.filter(({ id }) => ticked.includes(id));
  const sum = chosen.reduce((total, item) => total + remainingOf(item), 0);

  async function send(key: string): Promise<unknown> {
    const path = { id: order.id };
    const body = { item_ids: chosen.map(({ id }) => id), reason };
    if (isRequest) {
      return unwrap(api.POST('/api/v1/marketplace/orders/{id}/refund-requests', { params: { path }, body }));
    }
    try {
      const params = { path, header: { 'Idempotency-Key': key } };
      return await unwrap(api.POST('/api/v1/marketplace/orders/{id}/refund', { params, body }));
    } catch (error) {
      if (!hasCode(error, 'refund_needs_approval')) throw error;
      setRefused(ticked);
      throw new ApiError(error.status, { code: error.code, detail: NEEDS_APPROVAL });
    }
  }

  return (
    <ConfirmButton
      label="Get a refund"
      title={isRequest ? 'Ask for a refund' : 'Refund this purchase?'}
      confirmLabel={isRequest ? 'Send request' : `Refund ${formatAmount(sum, order.currency)}`}
      canConfirm={chosen.length > 0 && (!isRequest || reason.trim() !== '')}
      onConfirm={send}
    >
      <Text>The money goes back the way it came, and your licence for each refunded item ends.</Text>
      {refundable.length > 1 && (
        <Checkbox.Group label="Items to refund" value={ticked} onChange={setTicked}>
          <Stack gap="xs" mt="xs">
            {refundable.map((item) => (
              <Checkbox
                key={item.id}
                value={item.id}
                label={<bdi>{item.title}</bdi>}
                description={formatAmount(remainingOf(item), order.currency)}
              />
            ))}
          </Stack>
        </Checkbox.Group>
      )}
      <Textarea
        label="Reason"
        description={isRequest ? 'The seller reads this.' : 'Optional.'}
        rows={3}
        maxLength={1000}
        value={reason}
        onChange={(event) => setReason(event.currentTarget.value)}
      />
    </ConfirmButton>
  );
}
