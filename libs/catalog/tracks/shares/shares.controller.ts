import { Body, Controller, Delete, Get, Header, Param, Post, Query } from '@nestjs/common';
import { ApiParam, ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { IdParam, paged, PageQuery, Route, wrapped } from '#libs/platform/http';
import { TAKEN_DOWN_ERRORS } from '../access/taken-down.error.js';
import { TrackOwnerLookup } from '../access/track-owner-lookup.js';
import { ShareOwnerLookup } from './share-owner-lookup.js';
import {
  EXAMPLE_TOKEN,
  SharedTrackView,
  ShareInput,
  type SharePage,
  ShareView,
  ShareWithTokenView,
} from './share.dto.js';
import { SharesService } from './shares.service.js';

@ApiTags('Tracks')
@Controller('tracks')
export class SharesController {
  constructor(private readonly shares: SharesService) {}

  @Get('shared/:token')
  @Access('open', { ignoresToken: true })
  @Header('Cache-Control', 'no-store')
  @ApiParam({ name: 'token', schema: { type: 'string', example: EXAMPLE_TOKEN } })
  @Route({
    id: 'openShare',
    summary: 'Open a share link',
    returns: SharedTrackView,
    errors: { 404: { not_found: 'The link is unknown, revoked or expired.' }, ...TAKEN_DOWN_ERRORS },
  })
  open(@Param('token') token: string): Promise<SharedTrackView> {
    return this.shares.open(token);
  }

  @Post(':id/share')
  @OwnerAccess(TrackOwnerLookup)
  @Route({
    id: 'createShare',
    summary: 'Make a share link',
    description: 'While the track is on sale, a link that was made before the sale gives only the preview.',
    status: 201,
    returns: wrapped('share', ShareWithTokenView),
  })
  async create(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() input: ShareInput,
  ): Promise<{ share: ShareWithTokenView }> {
    return { share: await this.shares.create(caller, id, input) };
  }

  @Get(':id/shares')
  @OwnerAccess(TrackOwnerLookup)
  @Route({
    id: 'listShares',
    summary: "List a track's share links",
    description: 'Newest first. An expired link stays in the list for 30 days.',
    returns: paged('shares', ShareView),
  })
  list(@IdParam() id: string, @Query() query: PageQuery): Promise<SharePage> {
    return this.shares.list(id, query);
  }

  @Delete('share/:id')
  @OwnerAccess(ShareOwnerLookup)
  @Route({
    id: 'revokeShare',
    summary: 'Revoke a share link',
    description: 'The stream and download URLs that came from it end too.',
    status: 204,
  })
  revoke(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.shares.revoke(caller, id);
  }
}
