import { Body, Controller, Post } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { IdParam, Route } from '#libs/platform/http';
import { ApiIdempotencyKey, IDEMPOTENCY_ERRORS, IdempotencyKeyHeader } from '#libs/platform/idempotency';
import { RefundAnswerView, RefundInput } from './refund.dto.js';
import { RefundsService } from './refunds.service.js';

@ApiTags('Marketplace')
@Controller('marketplace/orders')
export class RefundsController {
  constructor(private readonly refunds: RefundsService) {}

  @Post(':id/refund')
  @Access('user')
  @ApiIdempotencyKey()
  @ApiBody({ type: RefundInput, required: false })
  @Route({
    id: 'refundOrder',
    summary: 'Refund an order, wholly or in part',
    allowed: "the order's buyer, its sellers or an admin",
    description:
      'The answer is `pending`, also when the outcome at the provider is ' +
      'unknown. A licence ends when its item is wholly refunded.',
    returns: RefundAnswerView,
    errors: {
      ...IDEMPOTENCY_ERRORS,
      400: {
        refund_already_requested: 'A refund of this order is under way.',
        order_not_refundable: 'The order is not completed, or has no payment behind it.',
        refund_window_expired: 'It is too late for anyone but an admin.',
        refund_amount_exceeded: 'It asks for more than remains.',
      },
      403: {
        forbidden: "A stranger, a buyer who names an amount, or a seller who names another's item.",
        refund_needs_approval: 'The buyer has downloaded an item, and must make a refund request for it.',
      },
      502: { refund_provider_error: 'The provider definitely did not make the refund; it can be asked for again.' },
    },
  })
  request(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() input: RefundInput,
    @IdempotencyKeyHeader() key: string | undefined,
  ): Promise<RefundAnswerView> {
    return this.refunds.request(caller, id, input, key);
  }
}
