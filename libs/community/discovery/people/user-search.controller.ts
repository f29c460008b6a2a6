import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { PersonView } from '#libs/community/follows';
import { paged, Route } from '#libs/platform/http';
import { DiscoveryService } from '../discovery.service.js';
import { type PeoplePage, UserSearchQuery } from './user-search.dto.js';

@ApiTags('Users')
@Controller('users')
export class UserSearchController {
  constructor(private readonly discovery: DiscoveryService) {}

  @Get()
  @Access('open')
  @Route({
    id: 'searchUsers',
    summary: 'Search public profiles',
    description: 'The best match first. Without `q`, the newest profile first.',
    returns: paged('users', PersonView),
  })
  list(@CurrentCaller() caller: Caller | undefined, @Query() query: UserSearchQuery): Promise<PeoplePage> {
    return this.discovery.searchUsers(caller, query);
  }
}
