import { Button, Group, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { ConfirmButton } from '../../components/confirm-button';
import { formatTime } from '../../components/format';
import { putInCart } from '../cart/cart-store';
import { isUnpaid, type Order, paymentPageOf } from './order-status';

type Checkout = Schemas['CheckoutView'];
type Outcome = [heading: string, detail: string];

const SETTLED: Record<Exclude<Order['status'], 'pending' | 'failed'>, Outcome> = {
  completed: ['Thank you, your order is complete', 'What you have bought is below, and in your library.'],
  cancelled: ['This order was cancelled', 'It was called off, or not paid in time.'],
  refund_pending: ['Your refund is under way', 'This page changes as soon as the payment provider confirms it.'],
  refunded: ['This order was refunded', 'Its licences have ended. The money can take some days to reach you.'],
  disputed: ['This payment is disputed', 'Your bank is looking into it. Until it decides, nothing can be refunded.'],
  charged_back: ['This payment was charged back', 'Your bank has returned the money shown below.'],
};

function outcomeOf(checkout: Checkout): Outcome {
  const { status, expires_at: expiry } = checkout.order;
  if (status !== 'pending' && status !== 'failed') return SETTLED[status];
  if (status === 'pending' && !checkout.payment) {
    return ['Waiting for the payment provider', 'This page changes as soon as your payment is confirmed.'];
  }
  return [
    status === 'failed' ? 'The payment did not go through' : 'This order is not paid yet',
    paymentPageOf(checkout)
      ? `You can pay until ${formatTime(expiry)}.`
      : 'The payment page cannot be opened again just now. You can cancel this order and make a new one.',
  ];
}

function UnpaidActions({ checkout }: { checkout: Checkout }): ReactNode {
  const page = paymentPageOf(checkout);
  const params = { path: { id: checkout.order.id } };
  return (
    <Group gap="xs">
      {page && (
        <Button component="a" href={page}>
          Continue to payment
        </Button>
      )}
      <ConfirmButton
        label="Cancel order"
        title="Cancel this order?"
        confirmLabel="Yes, cancel it"
        isDestructive
        onConfirm={() => unwrap(api.POST('/api/v1/marketplace/orders/{id}/cancel', { params }))}
      >
        <Text>If you have already begun a payment, such as a bank transfer, it can still complete the order.</Text>
      </ConfirmButton>
    </Group>
  );
}

/** Where the order stands, and what its buyer can do about that. */
export function OrderOutcome({ checkout }: { checkout: Checkout }): ReactNode {
  const navigate = useNavigate();
  const { order } = checkout;
  const [heading, detail] = outcomeOf(checkout);
  const orderAgain = (): void => {
    const lines = order.items.map(({ product_id: productId, title, unit_amount: paid, discount_amount: discount }) => ({
      productId,
      title,
      offer: { amount: paid + discount, currency: order.currency },
    }));
    putInCart(...lines);
    void navigate('/cart');
  };
  return (
    <Paper p="lg" bg={order.status === 'completed' ? 'var(--mantine-primary-color-light)' : 'var(--veza-sunken)'}>
      <Stack align="flex-start">
        <div role="status">
          <Text fw={650} size="lg">
            {heading}
          </Text>
          <Text>{detail}</Text>
        </div>
        {isUnpaid(order) && <UnpaidActions checkout={checkout} />}
        {order.status === 'cancelled' && (
          <Button variant="default" onClick={orderAgain}>
            Put back in the cart
          </Button>
        )}
      </Stack>
    </Paper>
  );
}
