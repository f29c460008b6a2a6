import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access } from '#libs/accounts/access';
import { paged, Route } from '#libs/platform/http';
import { DiscoveryService } from '../discovery.service.js';
import { GenreListQuery, type GenrePage, GenreView } from './genre.dto.js';

@ApiTags('Tracks')
@Controller('genres')
export class GenresController {
  constructor(private readonly discovery: DiscoveryService) {}

  @Get()
  @Access('open')
  @Route({
    id: 'listGenres',
    summary: 'List the genres of public tracks',
    description: 'In alphabetical order. Spellings that differ in case, accents or punctuation are one genre.',
    returns: paged('genres', GenreView),
  })
  list(@Query() query: GenreListQuery): Promise<GenrePage> {
    return this.discovery.listGenres(query);
  }
}
