import { Controller, Get, Req, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Access } from '#libs/accounts/access';
import { Route } from '#libs/platform/http';
import { PlaybackRateLimit } from '#libs/platform/rate-limits';
import { WEB_PATH } from './web-assets.js';
import { WebPageService } from './web-page.service.js';

@ApiExcludeController()
@Controller(WEB_PATH)
export class WebAppController {
  constructor(private readonly pages: WebPageService) {}

  @Get(['', '*path'])
  @Access('open', { ignoresToken: true })
  @PlaybackRateLimit()
  @Route({ id: 'getWebPage', summary: 'The web app', foreignQuery: true })
  page(@Req() request: Request, @Res() response: Response): Promise<void> {
    return this.pages.send(request, response);
  }
}
