import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { PersonView } from '#libs/community/follows';
import { paged, Route } from '#libs/platform/http';
import { DiscoveryService } from './discovery.service.js';
import { GenreListQuery, type GenrePage, GenreView } from './genres/genre.dto.js';
import { type PeoplePage, UserSearchQuery } from './people/user-search.dto.js';

@Controller()
export class DiscoveryController {
  constructor(private readonly discovery: DiscoveryService) {}

  @Get('users')
  @ApiTags('Users')
  @Access('open')
  @Route({
    id: 'searchUsers',
    summary: 'Search public profiles',
    description: 'The best match first. Without `q`, the newest profile first.',
    returns: paged('users', PersonView),
  })
  users(@CurrentCaller() caller: Caller | undefined, @Query() query: UserSearchQuery): Promise<PeoplePage> {
    return this.discovery.searchUsers(caller, query);
  }

  @Get('genres')
  @ApiTags('Tracks')
  @Access('open')
  @Route({
    id: 'listGenres',
    summary: 'List the genres of public tracks',
    description: 'In alphabetical order. Spellings that differ in case, accents or punctuation are one genre.',
    returns: paged('genres', GenreView),
  })
  genres(@Query() query: GenreListQuery): Promise<GenrePage> {
    return this.discovery.listGenres(query);
  }
}
