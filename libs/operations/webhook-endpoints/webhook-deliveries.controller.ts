import { Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { OwnerAccess, SessionOnly } from '#libs/accounts/access';
import { IdParam, paged, Route, wrapped } from '#libs/platform/http';
import { EndpointOwnerLookup } from './endpoint-owner-lookup.js';
import { WebhookDeliveriesService, type WebhookDeliveryPage } from './webhook-deliveries.service.js';
import { WebhookDeliveriesQuery, WebhookDeliveryView } from './webhook-delivery.dto.js';

@ApiTags('Webhook endpoints')
@Controller('webhook-endpoints/:id/deliveries')
@SessionOnly()
export class WebhookDeliveriesController {
  constructor(private readonly deliveries: WebhookDeliveriesService) {}

  @Get()
  @OwnerAccess(EndpointOwnerLookup)
  @Route({
    id: 'listWebhookDeliveries',
    summary: "List an endpoint's deliveries with their attempts",
    returns: paged('deliveries', WebhookDeliveryView),
  })
  list(@IdParam() id: string, @Query() query: WebhookDeliveriesQuery): Promise<WebhookDeliveryPage> {
    return this.deliveries.list(id, query);
  }

  @Post(':delivery_id/resend')
  @OwnerAccess(EndpointOwnerLookup)
  @Route({
    id: 'resendWebhookDelivery',
    summary: 'Send a delivery again',
    description: 'It goes out at once, with the same `webhook-id` and a fresh set of retries.',
    returns: wrapped('delivery', WebhookDeliveryView),
    errors: { 409: { endpoint_disabled: 'The endpoint has to be enabled first.' } },
  })
  async resend(
    @IdParam() id: string,
    @IdParam('delivery_id') deliveryId: string,
  ): Promise<{ delivery: WebhookDeliveryView }> {
    return { delivery: await this.deliveries.resend(id, deliveryId) };
  }
}
