import { applyDecorators } from '@nestjs/common';
import { Min } from 'class-validator';
import { TrackFilters } from '#libs/catalog/tracks';
import { CURRENCIES, MAX_AMOUNT, MIN_PRICE } from '#libs/marketplace/money';
import { BooleanField, EnumField, type FieldOptions, IntField, StringField, UuidField } from '#libs/platform/http';
import { PRODUCT_FILES, type ProductFile } from './product-files.js';

const AMOUNT = { min: 0, max: MAX_AMOUNT, example: 1299 };

function PriceField(options?: FieldOptions): PropertyDecorator {
  const message = `must be 0, or a whole number of minor units (cents) from ${MIN_PRICE} to ${MAX_AMOUNT}`;
  return applyDecorators(
    IntField({ ...AMOUNT, message, ...options }),
    Min(MIN_PRICE, { message, validateIf: (_input, value) => value !== 0 }),
  );
}

function CurrencyField(options?: FieldOptions): PropertyDecorator {
  const message = 'must be the three-letter code of a supported currency, such as EUR or USD';
  return EnumField(CURRENCIES, { example: 'EUR', message, ...options });
}

const TITLE = { maxLength: 200, example: 'Harbour Lights (WAV lease)' };
const PRICE_RULE = `In minor units: free, or at least ${MIN_PRICE}.`;
const CURRENCY_RULE = 'One of PRODUCT_CURRENCIES, where that is set.';

class OptionalTerms {
  @StringField({ minLength: 0, maxLength: 5000, example: 'The untagged master.', optional: true, nullable: true })
  description?: string | null;

  @StringField({
    maxLength: 50,
    example: 'standard',
    optional: true,
    description: "The seller's own name for the licence; `standard` unless given.",
  })
  license_type?: string;

  @StringField({
    minLength: 0,
    maxLength: 20_000,
    example: 'Non-exclusive, for one release.',
    optional: true,
    nullable: true,
  })
  license_terms?: string | null;

  @BooleanField({ optional: true, example: false, description: 'Buyers name their price, from `unit_amount` up.' })
  pay_what_you_want?: boolean;

  @EnumField(PRODUCT_FILES, {
    each: { minItems: 1, maxItems: PRODUCT_FILES.length },
    optional: true,
    description: 'What a licence opens; only `original` unless given.',
  })
  files?: ProductFile[];

  @BooleanField({
    optional: true,
    description: 'Its sale withdraws every other offer of the track. False unless given, and not for a release.',
  })
  exclusive?: boolean;
}

export class CreateProductInput extends OptionalTerms {
  @UuidField({ optional: true, description: 'Give this or `release_id`.' }) track_id?: string;
  @UuidField({ optional: true, description: 'Sells all the tracks of a release as one product.' }) release_id?: string;
  @StringField(TITLE) title!: string;
  @PriceField({ description: PRICE_RULE }) unit_amount!: number;
  @CurrencyField({ description: CURRENCY_RULE }) currency!: string;
}

export class UpdateProductInput extends OptionalTerms {
  @StringField({ ...TITLE, optional: true }) title?: string;
  @PriceField({ optional: true, ifNull: 'ignore', description: PRICE_RULE }) unit_amount?: number;
  @CurrencyField({ optional: true, description: CURRENCY_RULE }) currency?: string;
}

const SORTS = ['newest', 'oldest', 'price_asc', 'price_desc', 'title', 'relevance'] as const;

export class ProductListQuery extends TrackFilters {
  @UuidField({
    each: { minItems: 1, maxItems: 100 },
    optional: true,
    description: 'Only these products, as for a cart. Those that are no longer listed are left out.',
  })
  ids?: string[];

  @UuidField({ optional: true }) seller_id?: string;
  @UuidField({ optional: true }) track_id?: string;
  @UuidField({ optional: true }) release_id?: string;
  @CurrencyField({ optional: true }) currency?: string;

  @IntField({
    ...AMOUNT,
    optional: true,
    description: 'In minor units. Prices are not converted, so give `currency` too.',
  })
  price_min?: number;

  @IntField({ ...AMOUNT, optional: true })
  price_max?: number;

  @EnumField(SORTS, { optional: true, description: 'Unless given, `relevance` with `q` and `newest` without.' })
  sort?: (typeof SORTS)[number];
}
