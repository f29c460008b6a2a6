import { ActionIcon, Group, Paper, Stack, Text } from '@mantine/core';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Cover } from '../../components/pictures';
import { ArtistLink } from '../../player/track-links';
import { LicenceTerms, ProductBadges } from '../licence-terms';
import { type Offer, priceText, productTitle } from '../offers';
import { amountOf, OwnPrice, toCartLine } from '../own-price';
import { type CartLine, putInCart, removeFromCart } from './cart-store';

const OBSTACLES = {
  owned: 'You own this already, so it is left out of the order.',
  own: 'You sell this yourself, so it is left out of the order.',
  unavailable: 'This is no longer on sale, so it is left out of the order.',
};

interface CartRowProps {
  line: CartLine;
  /** Undefined once the product is withdrawn. */
  offer: Offer | undefined;
  onPriceTyped: (isValid: boolean) => void;
}

export function CartRow({ line, offer, onPriceTyped }: CartRowProps): ReactNode {
  const obstacle = offer ? offer.obstacle : 'unavailable';
  const product = offer?.product;
  const title = product ? productTitle(product) : line.title;
  return (
    <Paper withBorder p="md" role="group" aria-label={title}>
      <Stack gap="xs">
        <Group wrap="nowrap" align="flex-start" gap="sm">
          <Cover url={product?.track?.cover_url} id={product?.track_id ?? line.productId} size={56} />
          <Stack gap={2} flex={1} miw={0}>
            <Text fw={650}>
              <bdi>{title}</bdi>
            </Text>
            {product && <ArtistLink user={product.seller} />}
          </Stack>
          <Stack gap={2} align="flex-end">
            {product && !obstacle && <Text fw={650}>{priceText(amountOf(product, line), product.currency)}</Text>}
            <ActionIcon
              variant="subtle"
              color="gray"
              aria-label={`Remove ${title}`}
              onClick={() => removeFromCart(line.productId)}
            >
              <Trash2 size={16} />
            </ActionIcon>
          </Stack>
        </Group>
        {obstacle && (
          <Text size="sm" c="var(--mantine-color-error)">
            {OBSTACLES[obstacle]}
          </Text>
        )}
        {product && !obstacle && (
          <>
            <ProductBadges product={product} />
            <LicenceTerms of={product} />
            {product.pay_what_you_want && (
              <OwnPrice
                product={product}
                initial={amountOf(product, line)}
                onChange={(amount) => {
                  onPriceTyped(amount !== undefined);
                  if (amount !== undefined) putInCart(toCartLine(product, amount));
                }}
              />
            )}
          </>
        )}
      </Stack>
    </Paper>
  );
}
