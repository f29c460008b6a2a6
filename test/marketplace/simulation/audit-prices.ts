import { isDeepStrictEqual } from 'node:util';
import { dealOut, heldOf, priceOf } from './arithmetic.js';
import type { Compare } from './audit-order.js';
import type { Population, Product, Shares } from './population.js';
import type { Intent } from './requests.js';
import { type OrderFile, sum } from './snapshot.js';

function percentOff({ codes }: Population, { id, seller, offer }: Product, sent: string | undefined) {
  const code = codes.find((each) => each.sellerId === seller.id && each.code === sent?.toUpperCase());
  if (!code) return 0;
  const givesExclusiveAway = offer.exclusive && code.percent_off === 100;
  return (code.product_ids?.includes(id) ?? !givesExclusiveAway) ? code.percent_off : 0;
}

/** Every way to take one split for each track. */
const combinationsOf = (choices: Shares[][]) =>
  choices.reduce<Shares[][]>((ways, splits) => ways.flatMap((way) => splits.map((split) => [...way, split])), [[]]);

/** Works each item out from what its buyer sent and what was agreed then. No later change may have touched it. */
export function auditPrices(
  { order, items }: OrderFile,
  { body, sentAt }: Intent,
  people: Population,
  compare: Compare,
) {
  const period = [sentAt, order.created_at.getTime()] as const;
  const { country } = body.billing;
  const isTaxed = order.total_amount > 0;
  compare('items', items.length, body.items.length);
  compare(
    'total',
    order.total_amount,
    sum(items, (item) => item.unit_amount),
  );
  compare(
    'tax',
    order.tax_amount,
    sum(items, (item) => item.tax_amount),
  );
  for (const item of items) {
    const what = `item ${item.id}`;
    const product = people.product(item.product_id);
    const { offer } = product;
    const listed = body.items.find((each: any) => each.product_id === product.id).amount ?? offer.unit_amount;
    const rates: (number | null)[] = isTaxed ? people.rates.get(country)!.during(...period) : [null];
    compare(
      `${what}: rate`,
      item.tax_rate_bps,
      rates.includes(item.tax_rate_bps) ? item.tax_rate_bps : rates.join(' or '),
    );
    compare(`${what}: country`, item.tax_country, isTaxed ? country : null);
    compare(`${what}: files`, item.files.join(), (offer.files ?? ['original']).join());
    compare(`${what}: is exclusive`, item.is_exclusive, offer.exclusive ?? false);

    const due = priceOf(listed, percentOff(people, product, body.discount_code), item.tax_rate_bps ?? 0);
    compare(`${what}: discount`, item.discount_amount, due.discount);
    compare(`${what}: price`, item.unit_amount, due.price);
    compare(`${what}: tax`, item.tax_amount, due.tax);
    compare(`${what}: fee`, item.fee_amount, due.fee);

    // An album is sold without a track that is taken down, and only one is at a time.
    const tracks = product.tracks.filter(({ id }) => item.album_track_ids?.includes(id) ?? true);
    compare(`${what}: has its tracks`, tracks.length >= Math.max(product.tracks.length - 1, 1), true);
    const stored = Object.entries(heldOf(item, 0).payees).filter(([, amount]) => amount > 0);
    const allowed = combinationsOf(tracks.map(({ split }) => split.during(...period))).map((way) =>
      dealOut(due.proceeds, way),
    );
    const isAllowed = allowed.some((amounts) => isDeepStrictEqual(amounts, Object.fromEntries(stored)));
    compare(`${what}: payees ${JSON.stringify(stored)} are among ${JSON.stringify(allowed)}`, isAllowed, true);
    const amounts = stored.map(([, amount]) => amount);
    compare(`${what}: largest payee first`, amounts.join(), amounts.toSorted((a, b) => b - a).join());
  }
}
