import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access } from '#libs/accounts/access';
import { paged, Route } from '#libs/platform/http';
import { AdminProviderEventsService, type ProviderEventPage } from './admin-provider-events.service.js';
import { ProviderEventsQuery, ProviderEventView } from './provider-event.dto.js';

@ApiTags('Admin')
@Controller('admin')
export class AdminProviderEventsController {
  constructor(private readonly events: AdminProviderEventsService) {}

  @Get('provider-events')
  @Access('admin')
  @Route({
    id: 'listProviderEvents',
    summary: 'List the webhooks from the payment providers as they were received',
    returns: paged('provider_events', ProviderEventView),
  })
  list(@Query() query: ProviderEventsQuery): Promise<ProviderEventPage> {
    return this.events.list(query);
  }
}
