import { Body, Controller, Delete, Get, Put, Query } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { IdParam, paged, Route, wrapped } from '#libs/platform/http';
import {
  HeldPayoutsQuery,
  HeldPayoutView,
  LiftPayoutHoldInput,
  PayoutHoldInput,
  PayoutHoldView,
} from './payout-holds.dto.js';
import { type HeldPayoutPage, PayoutHoldsService } from './payout-holds.service.js';

const HOLD = wrapped('payout_hold', PayoutHoldView);

@ApiTags('Admin')
@Controller('admin')
export class PayoutHoldsController {
  constructor(private readonly holds: PayoutHoldsService) {}

  @Put('users/:id/payout-hold')
  @Access('admin')
  @Route({
    id: 'holdPayouts',
    summary: "Hold a seller's payouts",
    description: 'They keep selling, and refunds are still taken back. A second call replaces the reason.',
    returns: HOLD,
  })
  async hold(
    @CurrentCaller() admin: Caller,
    @IdParam() id: string,
    @Body() input: PayoutHoldInput,
  ): Promise<{ payout_hold: PayoutHoldView }> {
    return { payout_hold: await this.holds.hold(admin.id, id, input.reason) };
  }

  @Get('users/:id/payout-hold')
  @Access('admin')
  @Route({
    id: 'getPayoutHold',
    summary: "Read the hold on a seller's payouts",
    returns: HOLD,
    errors: { 404: { not_found: 'There is no such hold.' } },
  })
  async get(@IdParam() id: string): Promise<{ payout_hold: PayoutHoldView }> {
    return { payout_hold: await this.holds.get(id) };
  }

  @Delete('users/:id/payout-hold')
  @Access('admin')
  @ApiBody({ type: LiftPayoutHoldInput, required: false })
  @Route({
    id: 'liftPayoutHold',
    summary: "Lift the hold on a seller's payouts",
    description: 'Also for a deleted account. A suspension or a takedown keeps holding until it is lifted too.',
    status: 204,
  })
  lift(@CurrentCaller() admin: Caller, @IdParam() id: string, @Body() input: LiftPayoutHoldInput): Promise<void> {
    return this.holds.lift(admin.id, id, input.reason);
  }

  @Get('held-payouts')
  @Access('admin')
  @Route({
    id: 'listHeldPayouts',
    summary: 'List the unsent transfers that are held, newest first',
    returns: paged('held_payouts', HeldPayoutView),
  })
  list(@Query() query: HeldPayoutsQuery): Promise<HeldPayoutPage> {
    return this.holds.listHeld(query);
  }
}
