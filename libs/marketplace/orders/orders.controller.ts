import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { IdParam, paged, Route, wrapped } from '#libs/platform/http';
import { ApiIdempotencyKey, IDEMPOTENCY_ERRORS, IdempotencyKeyHeader } from '#libs/platform/idempotency';
import { CheckoutService } from './checkout.service.js';
import { OrderView } from './order-view.dto.js';
import { CheckoutView, OrderInput, OrdersQuery } from './order.dto.js';
import { type OrderPage, OrdersService } from './orders.service.js';
import { PRICING_ERRORS } from './pricing-errors.js';

@ApiTags('Marketplace')
@Controller('marketplace/orders')
export class OrdersController {
  constructor(
    private readonly checkout: CheckoutService,
    private readonly orders: OrdersService,
  ) {}

  @Post()
  @Access('user', { verifiedEmail: true })
  @ApiIdempotencyKey()
  @Route({
    id: 'createOrder',
    summary: 'Order products',
    description: 'A free order is completed at once. Any other stays `pending` until the provider reports its payment.',
    status: 201,
    returns: CheckoutView,
    headers: { 409: ['Retry-After'] },
    errors: {
      ...IDEMPOTENCY_ERRORS,
      ...PRICING_ERRORS,
      409: {
        ...IDEMPOTENCY_ERRORS[409],
        ...PRICING_ERRORS[409],
        order_expired: 'The order of this Idempotency-Key expired or was cancelled before it had a payment.',
      },
      502: { payment_provider_error: 'The provider did not create the payment; the order has failed.' },
      503: { payments_unavailable: 'No payment provider is set up, or it did not answer.' },
    },
  })
  create(
    @CurrentCaller() caller: Caller,
    @Body() input: OrderInput,
    @IdempotencyKeyHeader() key: string | undefined,
  ): Promise<CheckoutView> {
    return this.checkout.createOrder(caller, input, key);
  }

  @Get()
  @Access('user')
  @Route({ id: 'listOrders', summary: 'List what you bought and sold', returns: paged('orders', OrderView) })
  list(@CurrentCaller() caller: Caller, @Query() query: OrdersQuery): Promise<OrderPage> {
    return this.orders.list(caller, query);
  }

  @Get(':id')
  @Access('user')
  @Route({
    id: 'getOrder',
    summary: 'Get an order',
    allowed: "the order's buyer, its sellers or an admin",
    description: 'A seller sees only their own items. The buyer also gets `payment`, while it can still be paid.',
    returns: CheckoutView,
  })
  get(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<CheckoutView> {
    return this.checkout.getOrder(caller, id);
  }

  @Post(':id/cancel')
  @Access('user')
  @Route({
    id: 'cancelOrder',
    summary: 'Cancel an unpaid order',
    allowed: "the order's buyer or an admin",
    description: 'Safe to repeat. A payment that the buyer has already begun can still arrive and complete the order.',
    returns: wrapped('order', OrderView),
    errors: {
      403: { forbidden: 'The caller is one of its sellers.' },
      409: { order_not_cancellable: 'The order is paid.' },
    },
  })
  cancel(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<{ order: OrderView }> {
    return this.checkout.cancelOrder(caller, id);
  }
}
