import { ApiProperty } from '@nestjs/swagger';
import { ApiText, StringField } from '#libs/platform/http';
import { CountryField } from '../countries.js';

const OPTIONAL_TEXT = { minLength: 0, optional: true, nullable: true, description: 'Printed on the receipt.' };

export class BillingInput {
  @CountryField() country!: string;
  @StringField({ ...OPTIONAL_TEXT, maxLength: 200, example: 'Example Records GmbH' }) name?: string | null;

  @StringField({ ...OPTIONAL_TEXT, maxLength: 500, example: 'Hafenstraße 1\n20359 Hamburg' })
  address?: string | null;
}

export class BillingView {
  @ApiText('DE') country!: string;
  @ApiText('Example Records GmbH', { nullable: true }) name!: string | null;
  @ApiText('Hafenstraße 1\n20359 Hamburg', { nullable: true }) address!: string | null;
}

export class RememberedBillingView {
  @ApiProperty({ type: BillingView, nullable: true }) billing!: BillingView | null;
}

export function toBillingView({ country, name, address }: BillingInput): BillingView {
  return { country, name: name ?? null, address: address ?? null };
}
