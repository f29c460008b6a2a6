import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { IdParam, paged, Route, wrapped } from '#libs/platform/http';
import { ApiIdempotencyKey, IDEMPOTENCY_ERRORS, IdempotencyKeyHeader } from '#libs/platform/idempotency';
import { AdjustmentInput, AdjustmentReasonInput, AdjustmentsQuery, AdjustmentView } from './adjustment.dto.js';
import { type AdjustmentAnswer, type AdjustmentPage, AdjustmentsService } from './adjustments.service.js';

const ADJUSTMENT = wrapped('adjustment', AdjustmentView);
const ERRORS = { ...IDEMPOTENCY_ERRORS, 403: { own_account: 'It would give money to the admin who books it.' } };

@ApiTags('Admin')
@Controller('admin/adjustments')
export class AdjustmentsController {
  constructor(private readonly adjustments: AdjustmentsService) {}

  @Post()
  @Access('admin')
  @ApiIdempotencyKey()
  @Route({
    id: 'createAdjustment',
    summary: "Book a processor's fee or credit, goodwill for a seller, or a charge to one",
    description: 'Goodwill clears debt first, and the rest is sent through Stripe. A charge becomes debt.',
    status: 201,
    returns: ADJUSTMENT,
    errors: {
      ...ERRORS,
      409: {
        ...ERRORS[409],
        confirmation_needed: "It is large, repeats one of the last day, or is not in the seller's currency.",
        seller_deleted: 'The goodwill is more than the debt of a deleted seller.',
      },
    },
  })
  create(
    @CurrentCaller() admin: Caller,
    @Body() input: AdjustmentInput,
    @IdempotencyKeyHeader() key: string | undefined,
  ): Promise<AdjustmentAnswer> {
    return this.adjustments.create(admin.id, input, key);
  }

  @Get()
  @Access('admin')
  @Route({
    id: 'listAdjustments',
    summary: 'List adjustments, newest first',
    returns: paged('adjustments', AdjustmentView),
  })
  list(@Query() query: AdjustmentsQuery): Promise<AdjustmentPage> {
    return this.adjustments.list(query);
  }

  @Get(':id')
  @Access('admin')
  @Route({ id: 'getAdjustment', summary: 'Get an adjustment, with the state of its transfer', returns: ADJUSTMENT })
  get(@IdParam() id: string): Promise<AdjustmentAnswer> {
    return this.adjustments.get(id);
  }

  @Post(':id/reverse')
  @Access('admin')
  @ApiIdempotencyKey()
  @Route({
    id: 'reverseAdjustment',
    summary: 'Undo an adjustment by a counter-booking',
    description: 'Goodwill that has been sent is reversed at Stripe. A charge that has been collected is paid back.',
    status: 201,
    returns: ADJUSTMENT,
    errors: {
      ...ERRORS,
      409: { ...ERRORS[409], already_reversed: 'It has been undone.', not_reversible: 'It is a counter-booking.' },
    },
  })
  reverse(
    @CurrentCaller() admin: Caller,
    @IdParam() id: string,
    @Body() input: AdjustmentReasonInput,
    @IdempotencyKeyHeader() key: string | undefined,
  ): Promise<AdjustmentAnswer> {
    return this.adjustments.reverse(admin.id, id, input.reason, key);
  }
}
