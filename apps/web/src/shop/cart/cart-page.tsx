import { Button, Grid, SegmentedControl, Stack, Text } from '@mantine/core';
import { useSet } from '@mantine/hooks';
import { ShoppingBag } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { useAccount } from '../../api/session';
import { Page, Section } from '../../components/page';
import { useSignInPath } from '../../components/require-account';
import { Empty, Loaded } from '../../components/states';
import { type Offer, useOffers } from '../offers';
import { amountOf } from '../own-price';
import { Totals } from '../totals';
import { CartRow } from './cart-row';
import { type CartLine, useCart } from './cart-store';
import { Checkout } from './checkout';

function VisitorsCheckout({ total, currency }: { total: number; currency: string }): ReactNode {
  return (
    <>
      <Totals of={{ currency, total_amount: total, discount_amount: 0, tax_amount: 0 }} />
      <Button component={Link} to={useSignInPath()} size="md">
        Sign in to check out
      </Button>
      <Text size="sm" c="dimmed">
        Your cart stays as it is. You can add a discount code afterwards.
      </Text>
    </>
  );
}

function Contents({ lines, offers }: { lines: CartLine[]; offers: Offer[] }): ReactNode {
  const account = useAccount();
  const [chosen, setChosen] = useState<string>();
  const halfTyped = useSet<string>();
  const rows = lines.map((line) => ({ line, offer: offers.find(({ product }) => product.id === line.productId) }));
  const buyable = rows.flatMap(({ line, offer }) =>
    offer && !offer.obstacle ? [{ product: offer.product, amount: amountOf(offer.product, line) }] : [],
  );
  const currencies = [...new Set(buyable.map(({ product }) => product.currency))];
  const currency = currencies.find((each) => each === chosen) ?? currencies[0];
  const items = buyable.filter(({ product }) => product.currency === currency);
  return (
    <Grid gap="xl">
      <Grid.Col span={{ base: 12, md: 7 }}>
        <Stack gap="sm">
          {rows.map(({ line, offer }) => (
            <CartRow
              key={line.productId}
              line={line}
              offer={offer}
              onPriceTyped={(isValid) => halfTyped[isValid ? 'delete' : 'add'](line.productId)}
            />
          ))}
        </Stack>
      </Grid.Col>
      <Grid.Col span={{ base: 12, md: 5 }}>
        <Section title="Checkout" boxed>
          {currencies.length > 1 && (
            <>
              <Text size="sm">
                One payment has one currency. This order takes the items priced in {currency}, and the others stay in
                your cart.
              </Text>
              <SegmentedControl aria-label="Currency" data={currencies} value={currency} onChange={setChosen} />
            </>
          )}
          {!currency && <Text c="dimmed">Nothing in your cart can be bought just now.</Text>}
          {currency && account && (
            <Checkout items={items} isBlocked={items.some(({ product }) => halfTyped.has(product.id))} />
          )}
          {currency && !account && (
            <VisitorsCheckout currency={currency} total={items.reduce((sum, { amount }) => sum + amount, 0)} />
          )}
        </Section>
      </Grid.Col>
    </Grid>
  );
}

function FilledCart({ lines }: { lines: CartLine[] }): ReactNode {
  // Removing a line needs no new answer, which would also reset the checkout form.
  const inCart = lines.map(({ productId }) => productId);
  const [ids, setIds] = useState(inCart);
  if (inCart.some((id) => !ids.includes(id))) setIds(inCart);
  return <Loaded query={useOffers({ ids })}>{(offers) => <Contents lines={lines} offers={offers} />}</Loaded>;
}

export default function CartPage(): ReactNode {
  const lines = useCart();
  const discover = (
    <Button component={Link} to="/" variant="light">
      Discover music
    </Button>
  );
  return (
    <Page title="Cart">
      {lines.length > 0 ? (
        <FilledCart lines={lines} />
      ) : (
        <Empty icon={ShoppingBag} title="Your cart is empty" action={discover}>
          Press Buy on a track or a release to choose a licence.
        </Empty>
      )}
    </Page>
  );
}
