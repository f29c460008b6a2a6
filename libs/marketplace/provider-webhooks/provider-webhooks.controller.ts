import { Controller, Headers, Post, Req } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { Access } from '#libs/accounts/access';
import { Route } from '#libs/platform/http';
import { RateLimitExempt } from '#libs/platform/rate-limits';
import { ProviderWebhooksService } from './provider-webhooks.service.js';
import { ReceiptView } from './receipt-view.dto.js';

const WEBHOOK = {
  body: 'raw',
  returns: ReceiptView,
  errors: { 401: { invalid_signature: 'The signature is missing or wrong.' } },
} as const;

const eventBody = (example: object): MethodDecorator =>
  ApiBody({ schema: { type: 'object', additionalProperties: true, example } });

@ApiTags('Provider webhooks')
@Controller('webhooks')
export class ProviderWebhooksController {
  constructor(private readonly webhooks: ProviderWebhooksService) {}

  @Post('hyperswitch')
  @Access('signed')
  @RateLimitExempt()
  @eventBody({ event_type: 'refund_succeeded', refund_id: '3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3', status: 'succeeded' })
  @Route({
    ...WEBHOOK,
    id: 'receiveHyperswitchWebhook',
    summary: 'Receive a payment, refund or dispute event',
    description:
      "Takes Hyperswitch's envelope, flat fields, or those fields under `object`, signed with the hex HMAC-SHA512 " +
      'of the body. An unknown id or type, a status that is not final and a replay are 200 and change nothing.',
  })
  hyperswitch(@Req() request: Request, @Headers('X-Webhook-Signature-512') signature?: string): Promise<ReceiptView> {
    return this.webhooks.handleHyperswitch(request.body as Buffer, signature);
  }

  @Post('stripe')
  @Access('signed')
  @RateLimitExempt()
  @eventBody({ id: 'evt_1NG8Du2eZvKYlo2C', type: 'account.updated', data: { object: { id: 'acct_1Mt0CORHFI4mz9Rw' } } })
  @Route({ ...WEBHOOK, id: 'receiveStripeWebhook', summary: "Receive a change to a seller's Stripe account" })
  stripe(@Req() request: Request, @Headers('Stripe-Signature') signature?: string): Promise<ReceiptView> {
    return this.webhooks.handleStripe(request.body as Buffer, signature);
  }
}
