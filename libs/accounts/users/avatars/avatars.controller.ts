import { Controller, Delete, Get, Put, Query, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { IdParam, Route, wrapped } from '#libs/platform/http';
import { PictureQuery, PictureRoute, PictureUploadRoute } from '#libs/platform/pictures';
import { AccountView, toAccountView } from '../user-view.dto.js';
import { AvatarsService } from './avatars.service.js';

@ApiTags('Users')
@Controller('users')
export class AvatarsController {
  constructor(private readonly avatars: AvatarsService) {}

  @Put('me/avatar')
  @Access('user')
  @PictureUploadRoute({
    id: 'setAvatar',
    summary: 'Upload your avatar',
    description: 'Its URL becomes your `avatar_url`.',
    returns: wrapped('user', AccountView),
  })
  async set(@CurrentCaller() caller: Caller, @Req() form: Request): Promise<{ user: AccountView }> {
    return { user: toAccountView(await this.avatars.upload(caller, form)) };
  }

  @Delete('me/avatar')
  @Access('user')
  @Route({ id: 'deleteAvatar', summary: 'Remove your avatar', status: 204 })
  delete(@CurrentCaller() caller: Caller): Promise<void> {
    return this.avatars.delete(caller);
  }

  @Get(':id/avatar')
  @Access('open')
  @PictureRoute({ id: 'getAvatar', summary: "Get a user's uploaded avatar", description: '404 when there is none.' })
  get(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() id: string,
    @Query() query: PictureQuery,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    return this.avatars.send(caller, id, { query, request, response });
  }
}
