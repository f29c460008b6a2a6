import { ActionIcon, Indicator } from '@mantine/core';
import { ShoppingBag } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { countOf } from '../components/format';
import { useCart } from './cart/cart-store';

export function CartButton(): ReactNode {
  const count = useCart().length;
  const label = count > 0 ? `Cart, ${countOf(count, 'item')}` : 'Cart';
  return (
    <Indicator
      label={<span aria-hidden>{count}</span>}
      disabled={count === 0}
      size={16}
      offset={5}
      display="flex"
      styles={{ indicator: { color: 'var(--mantine-primary-color-contrast)' } }}
    >
      <ActionIcon component={Link} to="/cart" variant="subtle" color="gray" size="lg" aria-label={label}>
        <ShoppingBag size={20} />
      </ActionIcon>
    </Indicator>
  );
}
