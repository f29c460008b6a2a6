import { Body, Controller, Get, Post, Put, Query } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, OwnerAccess, SessionOnly } from '#libs/accounts/access';
import { BLOCKED } from '#libs/accounts/blocks';
import { TrackOwnerLookup } from '#libs/catalog/tracks';
import { IdParam, paged, Route } from '#libs/platform/http';
import { SplitAnswerInput, SplitsInput, SplitsQuery, SplitView, TrackSplitsView } from './split.dto.js';
import { type SplitPage, SplitsService } from './splits.service.js';

const ON_HOLD = { share_on_hold: 'An admin holds the payouts of a user whose share would become smaller.' };
const NOT_OPEN = {
  no_proposal: 'No proposal waits for an answer.',
  proposal_changed: 'The proposal has been replaced. Read the new one, and send its id.',
};

@ApiTags('Marketplace')
@Controller()
export class SplitsController {
  constructor(private readonly splits: SplitsService) {}

  @Get('users/me/splits')
  @Access('user')
  @Route({
    id: 'listMySplits',
    summary: 'List the splits and proposals that name you',
    returns: paged('splits', SplitView),
  })
  list(@CurrentCaller() caller: Caller, @Query() query: SplitsQuery): Promise<SplitPage> {
    return this.splits.list(caller, query);
  }

  @Get('tracks/:id/splits')
  @Access('user')
  @Route({
    id: 'getTrackSplits',
    summary: "See who shares a track's proceeds, and what is proposed",
    allowed: "the track's owner, a user whom the split or the proposal names, or an admin",
    returns: TrackSplitsView,
    errors: { 403: { forbidden: 'The caller has no part in it.' } },
  })
  get(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<TrackSplitsView> {
    return this.splits.get(caller, id);
  }

  @Put('tracks/:id/splits')
  @OwnerAccess(TrackOwnerLookup)
  @SessionOnly()
  @Route({
    id: 'proposeTrackSplits',
    summary: "Propose how a track's proceeds are shared",
    description:
      'Replaces any open proposal, and takes effect when all who gain or lose by it have accepted. ' +
      'Sending the shares that are in effect withdraws the proposal.',
    returns: TrackSplitsView,
    errors: { 403: BLOCKED, 409: ON_HOLD },
  })
  propose(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() input: SplitsInput,
  ): Promise<TrackSplitsView> {
    return this.splits.propose(caller, id, input);
  }

  @Post('tracks/:id/splits/accept')
  @Access('user')
  @SessionOnly()
  @ApiBody({ type: SplitAnswerInput, required: false })
  @Route({
    id: 'acceptTrackSplits',
    summary: 'Accept a proposed split',
    allowed: 'a user whom the proposal names',
    returns: TrackSplitsView,
    errors: { 403: { forbidden: 'The proposal does not name the caller.' }, 409: { ...NOT_OPEN, ...ON_HOLD } },
  })
  accept(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() input: SplitAnswerInput,
  ): Promise<TrackSplitsView> {
    return this.splits.accept(caller, id, input);
  }

  @Post('tracks/:id/splits/decline')
  @Access('user')
  @ApiBody({ type: SplitAnswerInput, required: false })
  @Route({
    id: 'declineTrackSplits',
    summary: 'Decline a proposed split',
    allowed: "the track's owner, or a user who gains or loses by the proposal",
    description: 'Ends the proposal. The shares in effect stay.',
    returns: TrackSplitsView,
    errors: { 403: { forbidden: "The proposal does not change the caller's share." }, 409: NOT_OPEN },
  })
  decline(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() input: SplitAnswerInput,
  ): Promise<TrackSplitsView> {
    return this.splits.decline(caller, id, input);
  }
}
