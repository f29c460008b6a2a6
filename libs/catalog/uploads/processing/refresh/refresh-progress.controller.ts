import { Controller, Get, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access } from '#libs/accounts/access';
import { Route, wrapped } from '#libs/platform/http';
import { RenditionProgressView } from './refresh-progress.dto.js';
import { RefreshProgressService } from './refresh-progress.service.js';

@ApiTags('Tracks')
@Controller('admin/renditions')
export class RefreshProgressController {
  constructor(private readonly refreshes: RefreshProgressService) {}

  @Get()
  @Access('admin')
  @Route({
    id: 'getRenditionProgress',
    summary: 'See how far background rendering has come',
    description: 'It makes HLS, moved previews, and new files for the tracks that an earlier release stored.',
    returns: wrapped('renditions', RenditionProgressView),
  })
  async progress(): Promise<{ renditions: RenditionProgressView }> {
    return { renditions: await this.refreshes.progress() };
  }

  @Post('retry')
  @Access('admin')
  @Route({
    id: 'retryRenditions',
    summary: 'Try the failed background renderings again',
    returns: wrapped('renditions', RenditionProgressView),
  })
  async retry(): Promise<{ renditions: RenditionProgressView }> {
    return { renditions: await this.refreshes.retryFailed() };
  }
}
