import { TrackFilters } from '#libs/catalog/tracks';
import { CURRENCIES, MAX_AMOUNT, MIN_PRICE } from '#libs/marketplace/money';
import { CLEARABLE, Field, integer, type Kind, oneOf, text, uuid } from '#libs/platform/http';

const AMOUNT = integer({ min: 0, max: MAX_AMOUNT, example: 1299 });

const PRICE: Kind = {
  ...AMOUNT,
  expected: `0, or a whole number of minor units (cents) from ${MIN_PRICE} to ${MAX_AMOUNT}`,
  accepts: (value) => AMOUNT.accepts(value) && (value === 0 || Number(value) >= MIN_PRICE),
};

const ANY_CURRENCY = oneOf(CURRENCIES);
const CURRENCY: Kind = {
  ...ANY_CURRENCY,
  schema: { ...ANY_CURRENCY.schema, example: 'EUR' },
  expected: 'the three-letter code of a supported currency, such as EUR or USD',
};

const TITLE = text({ max: 200, example: 'Harbour Lights (WAV lease)' });
const PRICE_RULE = `In minor units: free, or at least ${MIN_PRICE}.`;
const CURRENCY_RULE = 'One of PRODUCT_CURRENCIES, where that is set.';

class OptionalTerms {
  @Field(text({ min: 0, max: 5000, example: 'The untagged master.' }), CLEARABLE)
  description?: string | null;

  @Field(text({ max: 50, example: 'standard' }), {
    optional: true,
    description: "The seller's own name for the licence; `standard` unless given.",
  })
  license_type?: string;

  @Field(text({ min: 0, max: 20_000, example: 'Non-exclusive, for one release.' }), CLEARABLE)
  license_terms?: string | null;
}

export class CreateProductInput extends OptionalTerms {
  @Field(uuid()) track_id!: string;
  @Field(TITLE) title!: string;
  @Field(PRICE, { description: PRICE_RULE }) unit_amount!: number;
  @Field(CURRENCY, { description: CURRENCY_RULE }) currency!: string;
}

export class UpdateProductInput extends OptionalTerms {
  @Field(TITLE, { optional: true }) title?: string;
  @Field(PRICE, { optional: true, description: PRICE_RULE }) unit_amount?: number;
  @Field(CURRENCY, { optional: true, description: CURRENCY_RULE }) currency?: string;
}

const SORTS = ['newest', 'oldest', 'price_asc', 'price_desc', 'relevance'] as const;

export class ProductListQuery extends TrackFilters {
  @Field(uuid(), { optional: true }) seller_id?: string;
  @Field(uuid(), { optional: true }) track_id?: string;
  @Field(CURRENCY, { optional: true }) currency?: string;

  @Field(AMOUNT, { optional: true, description: 'In minor units. Prices are not converted, so give `currency` too.' })
  price_min?: number;

  @Field(AMOUNT, { optional: true })
  price_max?: number;

  @Field(oneOf(SORTS), { optional: true, description: 'Unless given, `relevance` with `q` and `newest` without.' })
  sort?: (typeof SORTS)[number];
}
