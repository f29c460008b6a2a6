import { ApiProperty } from '@nestjs/swagger';
import { ApiChoice, ApiInteger, ApiText, ApiTime, StringField, UrlField } from '#libs/platform/http';

const COUNTRY = { matches: /^[A-Z]{2}$/, expected: 'an ISO 3166-1 code in capitals' };

export class OnboardingInput {
  @StringField({
    minLength: 2,
    maxLength: 2,
    example: 'FR',
    pattern: COUNTRY,
    optional: true,
    description: "The seller's country, by default the platform's. It is fixed once their details are submitted.",
  })
  country?: string;

  @UrlField({
    example: 'https://app.example.com/seller',
    optional: true,
    description: 'Where Stripe sends the seller back.',
  })
  return_url?: string;

  @UrlField({
    example: 'https://app.example.com/seller/onboarding',
    optional: true,
    description: 'Where Stripe sends a seller whose link is used up.',
  })
  refresh_url?: string;
}

export class OnboardingView {
  @ApiText('https://connect.stripe.com/setup/e/acct_1Mt0CORHFI4mz9Rw/TqckGNUHg2mG', { description: 'It works once.' })
  url!: string;

  @ApiTime() expires_at!: Date;
}

export class BalanceView {
  @ApiText('EUR') currency!: string;
  @ApiInteger(900, { description: 'Earned and not yet paid out, less any debt. Never below zero.' }) balance!: number;
  @ApiInteger(0, { description: 'What refunds could not take back. It comes out of later sales.' }) debt!: number;
  @ApiInteger(1800, { description: 'Sent through Stripe, less what was reversed.' }) paid_out!: number;
}

export class BalancesView {
  @ApiProperty({ type: [BalanceView] }) balances!: BalanceView[];
}

export class SellerAccountView {
  @ApiChoice(['ready', 'onboarding', 'none'], { description: 'Transfers wait until it is `ready`.' }) status!: string;
  @ApiText('acct_1Mt0CORHFI4mz9Rw', { nullable: true }) stripe_account_id!: string | null;
}
