import { Body, Controller, Delete, Get, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, OwnerAccess, SessionOnly } from '#libs/accounts/access';
import { IdParam, paged, PageQuery, Route, wrapped } from '#libs/platform/http';
import { EndpointOwnerLookup } from './endpoint-owner-lookup.js';
import {
  CreateWebhookEndpointInput,
  UpdateWebhookEndpointInput,
  WebhookEndpointView,
  WebhookEndpointWithSecretView,
} from './webhook-endpoint.dto.js';
import { ENDPOINTS_PER_USER, type WebhookEndpointPage, WebhookEndpointsService } from './webhook-endpoints.service.js';

const ENDPOINT = wrapped('webhook_endpoint', WebhookEndpointView);
const ENDPOINT_WITH_SECRET = wrapped('webhook_endpoint', WebhookEndpointWithSecretView);

@ApiTags('Webhook endpoints')
@Controller('webhook-endpoints')
@SessionOnly()
export class WebhookEndpointsController {
  constructor(private readonly endpoints: WebhookEndpointsService) {}

  @Post()
  // Otherwise someone who registered another person's email address would keep receiving that account's events.
  @Access('user', { verifiedEmail: true })
  @Route({
    id: 'createWebhookEndpoint',
    summary: 'Have events sent to a URL',
    description: 'It receives the events that its owner may see, signed by the Standard Webhooks specification.',
    status: 201,
    returns: ENDPOINT_WITH_SECRET,
    errors: { 409: { too_many_endpoints: `The account already has ${ENDPOINTS_PER_USER}.` } },
  })
  async create(
    @CurrentCaller() caller: Caller,
    @Body() body: CreateWebhookEndpointInput,
  ): Promise<{ webhook_endpoint: WebhookEndpointWithSecretView }> {
    return { webhook_endpoint: await this.endpoints.create(caller, body) };
  }

  @Get()
  @Access('user')
  @Route({
    id: 'listWebhookEndpoints',
    summary: 'List your webhook endpoints',
    returns: paged('webhook_endpoints', WebhookEndpointView),
  })
  list(@CurrentCaller() caller: Caller, @Query() query: PageQuery): Promise<WebhookEndpointPage> {
    return this.endpoints.list(caller, query);
  }

  @Get(':id')
  @OwnerAccess(EndpointOwnerLookup)
  @Route({ id: 'getWebhookEndpoint', summary: 'Read a webhook endpoint', returns: ENDPOINT })
  async get(@IdParam() id: string): Promise<{ webhook_endpoint: WebhookEndpointView }> {
    return { webhook_endpoint: await this.endpoints.get(id) };
  }

  @Put(':id')
  @OwnerAccess(EndpointOwnerLookup)
  @Route({
    id: 'updateWebhookEndpoint',
    summary: 'Change, disable or enable a webhook endpoint',
    description: 'Fields left out stay.',
    returns: ENDPOINT,
  })
  async update(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() body: UpdateWebhookEndpointInput,
  ): Promise<{ webhook_endpoint: WebhookEndpointView }> {
    return { webhook_endpoint: await this.endpoints.update(caller, id, body) };
  }

  @Post(':id/rotate-secret')
  @OwnerAccess(EndpointOwnerLookup)
  @Route({
    id: 'rotateWebhookSecret',
    summary: "Replace an endpoint's secret",
    description: 'For 24 hours deliveries are signed with the old secret as well as the new.',
    returns: ENDPOINT_WITH_SECRET,
  })
  async rotateSecret(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
  ): Promise<{ webhook_endpoint: WebhookEndpointWithSecretView }> {
    return { webhook_endpoint: await this.endpoints.rotateSecret(caller, id) };
  }

  @Delete(':id')
  @OwnerAccess(EndpointOwnerLookup)
  @Route({ id: 'deleteWebhookEndpoint', summary: 'Delete a webhook endpoint and its deliveries', status: 204 })
  remove(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.endpoints.remove(caller, id);
  }
}
