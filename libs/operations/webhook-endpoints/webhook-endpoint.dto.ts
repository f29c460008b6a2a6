import { ApiProperty } from '@nestjs/swagger';
import { ApiChoice, ApiId, ApiText, ApiTime, EnumField, UrlField } from '#libs/platform/http';
import { EVENT_PATTERNS } from './event-patterns.js';
import { DISABLED_REASONS, type DisabledReason, type WebhookEndpoint } from './webhook-endpoint.entity.js';

const STATUSES = ['enabled', 'disabled'] as const;
const EXAMPLE_URL = 'https://shop.example.com/veza-events';
const EVENTS = { each: { minItems: 1, maxItems: 50 }, description: 'Event types, families such as `order.*`, or `*`.' };

export class CreateWebhookEndpointInput {
  @UrlField({ example: EXAMPLE_URL }) url!: string;
  @EnumField(EVENT_PATTERNS, EVENTS) events!: string[];
}

export class UpdateWebhookEndpointInput {
  @UrlField({ example: EXAMPLE_URL, optional: true }) url?: string;
  @EnumField(EVENT_PATTERNS, { ...EVENTS, optional: true, ifNull: 'ignore' }) events?: string[];
  @EnumField(STATUSES, { optional: true }) status?: (typeof STATUSES)[number];
}

export class WebhookEndpointView {
  @ApiId() id!: string;
  @ApiId() owner_id!: string;
  @ApiText(EXAMPLE_URL) url!: string;
  @ApiProperty({ type: [String], example: ['order.completed'] }) events!: string[];
  @ApiChoice(STATUSES) status!: (typeof STATUSES)[number];

  @ApiChoice(DISABLED_REASONS, {
    nullable: true,
    description: '`owner`: on request. `failing`: after lasting failure. `gone`: the receiver answered 410.',
  })
  disabled_reason!: DisabledReason | null;

  @ApiTime({ nullable: true, description: 'The first failure since the last success.' }) failing_since!: Date | null;
  @ApiTime() created_at!: Date;
}

export class WebhookEndpointWithSecretView extends WebhookEndpointView {
  @ApiText('whsec_c2hvd24gb25jZSwgYW5kIG9ubHkgYW4gZXhhbXBsZQ==', { description: 'Shown only this once.' })
  secret!: string;
}

export function toEndpointView(endpoint: WebhookEndpoint): WebhookEndpointView {
  return {
    id: endpoint.id,
    owner_id: endpoint.ownerId,
    url: endpoint.url,
    events: endpoint.events,
    status: endpoint.disabledReason ? 'disabled' : 'enabled',
    disabled_reason: endpoint.disabledReason,
    failing_since: endpoint.failingSince,
    created_at: endpoint.createdAt,
  };
}
