import { Anchor, Box, Checkbox, Divider, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { formatAmount, type Schemas } from 'veza/client';
import { hasCode, unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { queryClient } from '../../api/query-client';
import { ConfirmButton } from '../../components/confirm-button';
import { countOf } from '../../components/format';
import { ErrorMessage, Loaded, Loading } from '../../components/states';
import { appUrl } from '../../page';
import type { Product } from '../offers';
import { paymentPageOf } from '../orders/order-status';
import { Totals } from '../totals';
import { type Billing, BillingFields } from './billing-fields';
import { removeFromCart } from './cart-store';
import { browserCountry, countryName } from '../../components/countries';
import { DiscountField } from './discount-field';
import { inBuyersWords } from './refusals';

type OrderInput = Schemas['OrderInput'];

interface CheckoutProps {
  /** All in one currency. */
  items: { product: Product; amount: number }[];
  /** A price in the cart is half typed. */
  isBlocked: boolean;
}

const TYPING_PAUSE_MS = 400;

function CheckoutForm({ items, isBlocked, remembered }: CheckoutProps & { remembered: Billing | null }): ReactNode {
  const navigate = useNavigate();
  const [billing, setBilling] = useState(remembered ?? { country: browserCountry(), name: null, address: null });
  const [code, setCode] = useState<string>();
  const [consents, setConsents] = useState(false);

  const products = items.map(({ product }) => product);
  const explain = (error: unknown): never => {
    throw inBuyersWords(error, products);
  };
  const readQuote = (body: OrderInput): Promise<Schemas['QuoteView']> =>
    unwrap(api.POST('/api/v1/marketplace/quotes', { body })).then(({ quote }) => quote, explain);

  const priced: OrderInput = {
    items: items.map(({ product, amount }) => ({
      product_id: product.id,
      ...(product.pay_what_you_want && { amount }),
    })),
    discount_code: code,
    billing: billing.country ? { country: billing.country } : undefined,
  };
  const [settled] = useDebouncedValue(JSON.stringify(priced), TYPING_PAUSE_MS);
  const isSettled = settled === JSON.stringify(priced);
  const query = useQuery({
    queryKey: ['quote', priced],
    queryFn: () => readQuote(priced),
    enabled: isSettled && billing.country !== '',
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const quote = query.error ? undefined : query.data;
  const isCurrent = !query.isPlaceholderData && !query.isFetching && !isBlocked;
  const input = { ...priced, billing, withdrawal_consent: consents, return_url: appUrl('/orders') };

  async function order(total: number, key: string): Promise<Schemas['CheckoutView']> {
    const params = { header: { 'Idempotency-Key': key } };
    try {
      return await unwrap(
        api.POST('/api/v1/marketplace/orders', { params, body: { ...input, expected_total: total } }),
      );
    } catch (error) {
      if (hasCode(error, 'price_changed')) {
        await Promise.all([query.refetch(), queryClient.invalidateQueries({ queryKey: ['offers'] })]);
      }
      return explain(error);
    }
  }

  function leaveForPayment(checkout: Schemas['CheckoutView']): void {
    // Read again now, the quote could be refused because of this very order.
    queryClient.removeQueries({ queryKey: ['quote'] });
    // The order's page is where the browser's Back button then leads.
    void navigate(`/orders/${checkout.order.id}`);
    removeFromCart(...products.map(({ id }) => id));
    const page = paymentPageOf(checkout);
    if (page) location.assign(page);
  }

  return (
    <>
      <BillingFields value={billing} onChange={setBilling} />
      <DiscountField code={code} onChange={setCode} check={(tried) => readQuote({ ...priced, discount_code: tried })} />
      <Divider />
      <ErrorMessage error={query.error} onRetry={() => void query.refetch()} />
      {hasCode(query.error, 'exclusive_reserved', 'discount_held') && (
        <Anchor component={Link} to="/orders" size="sm">
          See whether you have an unpaid order
        </Anchor>
      )}
      {!billing.country && <Text size="sm">Choose your country to see the total.</Text>}
      {billing.country && query.isPending && <Loading rows={2} height={36} />}
      {quote && (
        <>
          <Box aria-live="polite" aria-busy={!isCurrent}>
            <Totals of={quote} />
          </Box>
          <Checkbox
            label={quote.withdrawal_consent_wording}
            checked={consents}
            onChange={(event) => setConsents(event.currentTarget.checked)}
          />
          <ConfirmButton
            // Another order needs another idempotency key.
            key={JSON.stringify(input)}
            label="Check out"
            variant="filled"
            size="md"
            disabled={!isCurrent}
            canConfirm={isCurrent}
            title="Place this order?"
            confirmLabel={
              quote.total_amount > 0
                ? `Order and pay ${formatAmount(quote.total_amount, quote.currency)}`
                : 'Get for free'
            }
            onConfirm={(key) => order(quote.total_amount, key)}
            onDone={leaveForPayment}
          >
            <Text>
              {countOf(items.length, 'item')}, billed to {countryName(billing.country)}.{' '}
              {quote.total_amount > 0 && 'You pay on the payment provider’s page, and then come back here.'}
            </Text>
            <Totals of={quote} />
          </ConfirmButton>
        </>
      )}
    </>
  );
}

/** From the quote to the provider's page, for a signed-in buyer. */
export function Checkout(props: CheckoutProps): ReactNode {
  const query = useQuery({ queryKey: ['billing'], queryFn: () => unwrap(api.GET('/api/v1/marketplace/billing')) });
  return <Loaded query={query}>{({ billing }) => <CheckoutForm {...props} remembered={billing} />}</Loaded>;
}
