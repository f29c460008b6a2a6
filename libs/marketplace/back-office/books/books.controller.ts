import { Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { OrderView } from '#libs/marketplace/orders';
import { IdParam, paged, Route, wrapped } from '#libs/platform/http';
import { BooksReportView } from '../verify/verify-books.js';
import { ProviderEventsQuery, ProviderEventView, TimelineView } from './books.dto.js';
import { BooksService, type ProviderEventPage } from './books.service.js';

@ApiTags('Admin')
@Controller('admin')
export class BooksController {
  constructor(private readonly books: BooksService) {}

  @Get('ledger/verify')
  @Access('admin')
  @Route({
    id: 'verifyLedger',
    summary: 'Check postings, balances, orders, refunds, licences and transfers against each other',
    description: 'It reads every row in one snapshot and blocks no sale.',
    returns: BooksReportView,
    longRunning: true,
  })
  verify(): Promise<BooksReportView> {
    return this.books.verify();
  }

  @Get('orders/:id/timeline')
  @Access('admin')
  @Route({
    id: 'getOrderTimeline',
    summary: 'See all that happened to an order, with its ledger entries',
    returns: wrapped('timeline', TimelineView),
  })
  timeline(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<{ timeline: TimelineView }> {
    return this.books.timeline(caller, id);
  }

  @Post('orders/:id/sync')
  @Access('admin')
  @Route({
    id: 'syncOrder',
    summary: "Read an order's payment, refunds and disputes from the provider, and book what is new",
    returns: wrapped('order', OrderView),
    errors: { 502: { payment_provider_error: 'The provider could not be read.' } },
  })
  sync(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<{ order: OrderView }> {
    return this.books.sync(caller, id);
  }

  @Get('provider-events')
  @Access('admin')
  @Route({
    id: 'listProviderEvents',
    summary: 'List the webhooks from the payment providers as they were received',
    returns: paged('provider_events', ProviderEventView),
  })
  providerEvents(@Query() query: ProviderEventsQuery): Promise<ProviderEventPage> {
    return this.books.listProviderEvents(query);
  }
}
