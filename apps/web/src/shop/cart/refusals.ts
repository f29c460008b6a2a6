import { ApiError } from '../../api/api-error';
import { formatTime } from '../../components/format';
import { type Product, productTitle } from '../offers';

const WORDING: Record<string, string> = {
  price_changed: 'The price has just changed, and nothing was ordered. Check the new total.',
  order_expired: 'That attempt has ended, and nothing was paid. Please try again.',
  email_not_verified: 'Verify your email address before you buy. Your account page can send the link again.',
};

/** The API's refusals name products by id and times in UTC. This puts them as a buyer knows them. */
export function inBuyersWords(error: unknown, products: Product[]): unknown {
  if (!(error instanceof ApiError)) return error;
  const named = (id: string): string => {
    const product = products.find((each) => each.id === id);
    return product ? `“${productTitle(product)}”` : 'an item';
  };
  const detail = error.message
    .replace(/(order) [\da-f-]{36}/gi, '$1')
    .replace(/\d{4}-[\d-]{5}T[\d:.]+Z/g, formatTime)
    .replace(/product ([\da-f-]{36})/gi, (_, id: string) => named(id));
  return new ApiError(error.status, { code: error.code, detail: WORDING[error.code] ?? detail });
}
