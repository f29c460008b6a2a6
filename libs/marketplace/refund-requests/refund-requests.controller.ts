import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { IdParam, paged, Route, wrapped } from '#libs/platform/http';
import { ApiIdempotencyKey, IDEMPOTENCY_ERRORS, IdempotencyKeyHeader } from '#libs/platform/idempotency';
import { RefundDecisionsService, type RefundRequestResponse } from './refund-decisions.service.js';
import {
  CreatedRefundRequestsView,
  ListedRefundRequestView,
  RefundDecisionInput,
  RefundRequestInput,
  RefundRequestsQuery,
  RefundRequestView,
} from './refund-request.dto.js';
import { type RefundRequestPage, RefundRequestsService } from './refund-requests.service.js';

const NOT_REFUNDABLE = {
  refund_already_requested: 'A refund of this order is under way. Try again when it has settled.',
  order_not_refundable: 'The order is not completed, or nothing remains of the items.',
};
const DECIDED = { refund_request_decided: 'The request is no longer open.' };

@ApiTags('Marketplace')
@Controller('marketplace')
export class RefundRequestsController {
  constructor(
    private readonly requests: RefundRequestsService,
    private readonly decisions: RefundDecisionsService,
  ) {}

  @Post('orders/:id/refund-requests')
  @Access('user')
  @Route({
    id: 'createRefundRequest',
    summary: 'Ask the seller for a refund',
    allowed: "the order's buyer",
    description:
      "Each seller of the items gets a request of their own, which holds that seller's payout while it is open.",
    status: 201,
    returns: CreatedRefundRequestsView,
    errors: {
      400: { ...NOT_REFUNDABLE, refund_window_expired: 'It is too late to ask.' },
      403: { forbidden: 'The caller is not the buyer.' },
      409: {
        refund_request_open: 'One of the sellers has an open request for this order.',
        refund_request_declined: 'An admin has declined one of the items.',
      },
    },
  })
  create(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() input: RefundRequestInput,
  ): Promise<CreatedRefundRequestsView> {
    return this.requests.create(caller, id, input);
  }

  @Get('refund-requests')
  @Access('user')
  @Route({
    id: 'listRefundRequests',
    summary: 'List the refund requests that you made and received',
    returns: paged('refund_requests', ListedRefundRequestView),
  })
  list(@CurrentCaller() caller: Caller, @Query() query: RefundRequestsQuery): Promise<RefundRequestPage> {
    return this.requests.list(caller, query);
  }

  @Post('refund-requests/:id/approve')
  @Access('user')
  @ApiIdempotencyKey()
  @ApiBody({ type: RefundDecisionInput, required: false })
  @Route({
    id: 'approveRefundRequest',
    summary: 'Approve a refund request',
    allowed: 'its seller or an admin',
    description: 'Opens a refund of what remains of its items, also after the refund window.',
    returns: wrapped('refund_request', RefundRequestView),
    errors: {
      ...IDEMPOTENCY_ERRORS,
      400: NOT_REFUNDABLE,
      403: { forbidden: 'The caller is its buyer.' },
      409: { ...IDEMPOTENCY_ERRORS[409], ...DECIDED },
      502: { refund_provider_error: 'The provider definitely did not make the refund; the request is open again.' },
    },
  })
  approve(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() input: RefundDecisionInput,
    @IdempotencyKeyHeader() key: string | undefined,
  ): Promise<RefundRequestResponse> {
    return this.decisions.approve(caller, id, input, key);
  }

  @Post('refund-requests/:id/decline')
  @Access('user')
  @ApiBody({ type: RefundDecisionInput, required: false })
  @Route({
    id: 'declineRefundRequest',
    summary: 'Decline a refund request',
    allowed: 'its seller or an admin',
    returns: wrapped('refund_request', RefundRequestView),
    errors: {
      403: { forbidden: 'The caller is its buyer, or its seller after it has gone to the admins.' },
      409: DECIDED,
    },
  })
  decline(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() input: RefundDecisionInput,
  ): Promise<RefundRequestResponse> {
    return this.decisions.decline(caller, id, input);
  }
}
