import { Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { type OrderPage, OrderView } from '#libs/marketplace/orders';
import { IdParam, paged, Route, wrapped } from '#libs/platform/http';
import { AdminOrdersQuery, ManagedBalancesView } from './admin-orders.dto.js';
import { AdminOrdersService } from './admin-orders.service.js';
import { TimelineView } from './timeline.dto.js';

@ApiTags('Admin')
@Controller('admin')
export class AdminOrdersController {
  constructor(private readonly orders: AdminOrdersService) {}

  @Get('orders')
  @Access('admin')
  @Route({ id: 'searchOrders', summary: 'Find orders', returns: paged('orders', OrderView) })
  search(@CurrentCaller() caller: Caller, @Query() query: AdminOrdersQuery): Promise<OrderPage> {
    return this.orders.search(caller, query);
  }

  @Get('users/:id/balance')
  @Access('admin')
  @Route({
    id: 'getUserBalance',
    summary: "Get a seller's balances, and the hold on their payouts",
    returns: ManagedBalancesView,
  })
  balance(@IdParam() id: string): Promise<ManagedBalancesView> {
    return this.orders.getBalances(id);
  }

  @Get('orders/:id/timeline')
  @Access('admin')
  @Route({
    id: 'getOrderTimeline',
    summary: 'See all that happened to an order, with its ledger entries',
    returns: wrapped('timeline', TimelineView),
  })
  timeline(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<{ timeline: TimelineView }> {
    return this.orders.timeline(caller, id);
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
    return this.orders.sync(caller, id);
  }
}
