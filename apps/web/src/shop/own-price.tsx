import { type ReactNode, useState } from 'react';
import { formatAmount, parseAmount, toDecimal } from 'veza/client';
import { AmountInput } from '../components/amount-input';
import type { CartLine } from './cart/cart-store';
import { type Product, productTitle } from './offers';

export function toCartLine(product: Product, amount: number): CartLine {
  const offer = product.pay_what_you_want ? { amount, currency: product.currency } : undefined;
  return { productId: product.id, title: productTitle(product), offer };
}

/** The seller may have changed the least price or the currency since the buyer chose theirs. */
export function amountOf(product: Product, line: CartLine | undefined): number {
  const offer = product.pay_what_you_want ? line?.offer : undefined;
  return Math.max(product.unit_amount, offer?.currency === product.currency ? offer.amount : 0);
}

interface OwnPriceProps {
  product: Product;
  initial: number;
  /** Undefined while the text is no acceptable price. */
  onChange: (amount: number | undefined) => void;
}

/** The price of a product that is sold as "pay what you want". */
export function OwnPrice({ product: { unit_amount: least, currency }, initial, onChange }: OwnPriceProps): ReactNode {
  const [typed, setTyped] = useState<string>(toDecimal(initial, currency));
  const accepted = (text: string): number | undefined => {
    const { amount } = parseAmount(text, currency);
    return amount !== undefined && amount >= least ? amount : undefined;
  };
  return (
    <AmountInput
      label="Your price"
      maw={220}
      currency={currency}
      value={typed}
      error={accepted(typed) === undefined && `At least ${formatAmount(least, currency)}.`}
      onChange={(text) => {
        setTyped(text);
        onChange(accepted(text));
      }}
    />
  );
}
