import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { Route } from '#libs/platform/http';
import { FrontPageView } from './front-page.dto.js';
import { FrontPageService } from './front-page.service.js';

@ApiTags('Tracks')
@Controller('discover')
export class FrontPageController {
  constructor(private readonly frontPage: FrontPageService) {}

  @Get()
  @Access('open')
  @Route({
    id: 'getFrontPage',
    summary: 'Get what a front page shows',
    description: 'Popular and new tracks, new releases and genres. Only what is public, whoever asks.',
    returns: FrontPageView,
  })
  get(@CurrentCaller() caller: Caller | undefined): Promise<FrontPageView> {
    return this.frontPage.get(caller);
  }
}
