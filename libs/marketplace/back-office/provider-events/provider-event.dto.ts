import { type ProviderEvent, PROVIDERS } from '#libs/marketplace/provider-webhooks';
import { ApiChoice, ApiId, ApiInteger, ApiText, ApiTime, PageQuery, UuidField } from '#libs/platform/http';

export class ProviderEventsQuery extends PageQuery {
  @UuidField({ optional: true }) order_id?: string;
}

export class ProviderEventView {
  @ApiId() id!: string;
  @ApiChoice(PROVIDERS) provider!: string;
  @ApiText('evt_01', { nullable: true }) event_id!: string | null;
  @ApiText('refund_succeeded', { nullable: true }) event_type!: string | null;
  @ApiId({ nullable: true }) order_id!: string | null;
  @ApiText('{"event_type":"refund_succeeded"}', { description: 'As received, but for its secrets.' }) body!: string;
  @ApiInteger(1, { description: 'How many times the provider has sent it.' }) delivery_count!: number;
  @ApiTime() last_received_at!: Date;
  @ApiTime() created_at!: Date;
}

export function toProviderEventView(event: ProviderEvent): ProviderEventView {
  return {
    id: event.id,
    provider: event.provider,
    event_id: event.eventId,
    event_type: event.eventType,
    order_id: event.orderId,
    body: event.body,
    delivery_count: event.deliveries,
    last_received_at: event.lastReceivedAt,
    created_at: event.createdAt,
  };
}
