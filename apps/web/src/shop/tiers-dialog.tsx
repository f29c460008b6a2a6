import { Button, Group, Modal, Paper, Stack, Text } from '@mantine/core';
import { Check, ShoppingBag } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { Empty, Loaded } from '../components/states';
import { MAX_CART_LINES, putInCart, removeFromCart, useCart } from './cart/cart-store';
import { LicenceTerms, ProductBadges } from './licence-terms';
import { type Offer, priceText, type Product, useOffers } from './offers';
import { amountOf, OwnPrice, toCartLine } from './own-price';

function AddToCart({ product }: { product: Product }): ReactNode {
  const cart = useCart();
  const line = cart.find(({ productId }) => productId === product.id);
  const [amount, setAmount] = useState<number | undefined>(amountOf(product, line));
  const isFull = cart.length >= MAX_CART_LINES;
  if (line) {
    return (
      <Group justify="flex-end" gap="xs">
        <Group gap={6} mr="auto" fz="sm" fw={600} role="status">
          <Check size={16} aria-hidden /> In your cart
        </Group>
        <Group gap="xs">
          <Button variant="default" onClick={() => removeFromCart(product.id)}>
            Remove
          </Button>
          <Button component={Link} to="/cart" autoFocus>
            Go to cart
          </Button>
        </Group>
      </Group>
    );
  }
  return (
    <Group justify="space-between" align="flex-end" gap="xs">
      {product.pay_what_you_want && (
        <OwnPrice product={product} initial={amount ?? product.unit_amount} onChange={setAmount} />
      )}
      <Button
        ml="auto"
        variant="light"
        disabled={amount === undefined || isFull}
        onClick={() => amount !== undefined && putInCart(toCartLine(product, amount))}
      >
        {isFull ? 'Your cart is full' : 'Add to cart'}
      </Button>
    </Group>
  );
}

function Choice({ product, obstacle }: Offer): ReactNode {
  if (!obstacle) return <AddToCart product={product} />;
  return (
    <Group justify="space-between" gap="xs">
      <Text size="sm" fw={600}>
        {{ owned: 'You own this', own: 'You sell this', unavailable: 'Not on sale just now' }[obstacle]}
      </Text>
      {obstacle === 'owned' && (
        <Button component={Link} to="/library" variant="default">
          Open your library
        </Button>
      )}
    </Group>
  );
}

function Tier(offer: Offer): ReactNode {
  const { product } = offer;
  const price = priceText(product.unit_amount, product.currency);
  return (
    <Paper withBorder p="md" role="group" aria-label={product.title}>
      <Stack gap="xs">
        <Group justify="space-between" align="flex-start" wrap="nowrap">
          <Text fw={650} miw={0}>
            <bdi>{product.title}</bdi>
          </Text>
          <Text fw={650} flex="none">
            {product.pay_what_you_want ? `${price} or more` : price}
          </Text>
        </Group>
        <ProductBadges product={product} />
        {product.description && (
          <Text size="sm" dir="auto" style={{ whiteSpace: 'pre-wrap' }}>
            {product.description}
          </Text>
        )}
        {product.exclusive && (
          <Text size="sm">Nobody can buy this track after you. Licences that were sold before stay valid.</Text>
        )}
        <LicenceTerms of={product} />
        <Choice {...offer} />
      </Stack>
    </Paper>
  );
}

interface TiersDialogProps {
  trackId?: string;
  releaseId?: string;
  onClose: () => void;
}

export default function TiersDialog({ trackId, releaseId, onClose }: TiersDialogProps): ReactNode {
  const query = useOffers(releaseId ? { release_id: releaseId } : { track_id: trackId });
  return (
    <Modal opened onClose={onClose} title="Choose a licence" size="lg" styles={{ title: { fontWeight: 650 } }}>
      <Loaded query={query}>
        {(offers) => (
          <Stack gap="sm">
            {offers.map((offer) => (
              <Tier key={offer.product.id} {...offer} />
            ))}
            {offers.length === 0 && (
              <Empty icon={ShoppingBag} title="Not on sale by itself">
                It has been withdrawn, or is sold only as a part of a release.
              </Empty>
            )}
          </Stack>
        )}
      </Loaded>
    </Modal>
  );
}
