import { Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { IdParam, paged, PageQuery, Route } from '#libs/platform/http';
import { type BlockPage, BlockView } from './block.dto.js';
import { BlocksService } from './blocks.service.js';

@ApiTags('Users')
@Controller('users')
export class BlocksController {
  constructor(private readonly blocks: BlocksService) {}

  @Get('me/blocks')
  @Access('user')
  @Route({ id: 'listBlocks', summary: 'List the users whom you have blocked', returns: paged('blocks', BlockView) })
  list(@CurrentCaller() caller: Caller, @Query() query: PageQuery): Promise<BlockPage> {
    return this.blocks.list(caller, query);
  }

  @Post(':id/block')
  @Access('user')
  @Route({
    id: 'blockUser',
    summary: 'Block a user',
    description:
      'They can no longer follow you, comment on your tracks or invite you. Follows and open invitations to tracks end both ways.',
    status: 204,
  })
  block(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.blocks.block(caller, id);
  }

  @Delete(':id/block')
  @Access('user')
  @Route({ id: 'unblockUser', summary: 'Lift a block', description: 'What it ended stays ended.', status: 204 })
  unblock(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.blocks.unblock(caller, id);
  }
}
