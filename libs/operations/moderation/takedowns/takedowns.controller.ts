import { Body, Controller, Delete, Get, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { IdParam, paged, PageQuery, Route, wrapped } from '#libs/platform/http';
import { TakedownInput, type TakedownPage, TakedownReasonInput, TakedownView } from './takedown.dto.js';
import { TakedownsService } from './takedowns.service.js';

@ApiTags('Moderation')
@Controller('admin')
export class TakedownsController {
  constructor(private readonly takedowns: TakedownsService) {}

  @Get('takedowns')
  @Access('admin')
  @Route({ id: 'listTakedowns', summary: 'List the takedowns that stand', returns: paged('takedowns', TakedownView) })
  list(@Query() query: PageQuery): Promise<TakedownPage> {
    return this.takedowns.list(query);
  }

  @Put('tracks/:id/takedown')
  @Access('admin')
  @Route({
    id: 'takeDownTrack',
    summary: 'Take a track down',
    description:
      'Stops every delivery and sale, holds its unsent payouts and refuses its bytes. It works on a deleted track too.',
    returns: wrapped('takedown', TakedownView),
  })
  async takeDown(
    @CurrentCaller() admin: Caller,
    @IdParam() id: string,
    @Body() input: TakedownInput,
  ): Promise<{ takedown: TakedownView }> {
    return { takedown: await this.takedowns.takeDown(admin, id, input) };
  }

  @Delete('tracks/:id/takedown')
  @Access('admin')
  @Route({ id: 'liftTakedown', summary: 'Lift a takedown', status: 204 })
  lift(@CurrentCaller() admin: Caller, @IdParam() id: string, @Body() input: TakedownReasonInput): Promise<void> {
    return this.takedowns.lift(admin, id, input.reason);
  }
}
