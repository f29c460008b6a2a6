import { Body, Controller, Delete, Get, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { IdParam, paged, Route, wrapped } from '#libs/platform/http';
import { CreateReleaseInput, ReleaseListQuery, UpdateReleaseInput } from './release-input.dto.js';
import { ReleaseOwnerLookup } from './release-owner-lookup.js';
import { type ReleasesPage, ReleaseView, ReleaseWithTracksView } from './release-view.dto.js';
import { ReleasesService } from './releases.service.js';
import { MAX_RELEASES_PER_TRACK } from './tracks/release-track.entity.js';

const RELEASE = wrapped('release', ReleaseWithTracksView);
const TOO_MANY_RELEASES = { too_many_releases: `A track is already on ${MAX_RELEASES_PER_TRACK} releases.` };

@ApiTags('Releases')
@Controller('releases')
export class ReleasesController {
  constructor(private readonly releases: ReleasesService) {}

  @Get()
  @Access('open')
  @Route({
    id: 'listReleases',
    summary: 'List and search releases',
    description: "The public ones, and the caller's own.",
    returns: paged('releases', ReleaseView),
  })
  list(@CurrentCaller() caller: Caller | undefined, @Query() query: ReleaseListQuery): Promise<ReleasesPage> {
    return this.releases.list(caller, query);
  }

  @Get(':id')
  @Access('open')
  @Route({
    id: 'getRelease',
    summary: 'Read a release with its tracks',
    description: 'Tracks that the caller cannot see are left out, and are not counted.',
    returns: RELEASE,
  })
  async get(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() id: string,
  ): Promise<{ release: ReleaseWithTracksView }> {
    return { release: await this.releases.get(caller, id) };
  }

  @Post()
  @Access('creator')
  @Route({
    id: 'createRelease',
    summary: 'Make an album, an EP or a single',
    status: 201,
    returns: RELEASE,
    errors: { 409: TOO_MANY_RELEASES },
  })
  async create(
    @CurrentCaller() caller: Caller,
    @Body() input: CreateReleaseInput,
  ): Promise<{ release: ReleaseWithTracksView }> {
    return { release: await this.releases.create(caller, input) };
  }

  @Put(':id')
  @OwnerAccess(ReleaseOwnerLookup)
  @Route({
    id: 'updateRelease',
    summary: 'Change a release',
    description: 'A field that is left out stays; null clears the date or the description.',
    returns: RELEASE,
    errors: {
      409: {
        ...TOO_MANY_RELEASES,
        release_changed: 'It has been edited since the given `revision`.',
        sold_exclusively: 'It is on sale, and a buyer holds the exclusive licence of an added track.',
      },
    },
  })
  async update(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() input: UpdateReleaseInput,
  ): Promise<{ release: ReleaseWithTracksView }> {
    return { release: await this.releases.update(caller, id, input) };
  }

  @Delete(':id')
  @OwnerAccess(ReleaseOwnerLookup)
  @Route({ id: 'deleteRelease', summary: 'Delete a release', description: 'Its tracks stay.', status: 204 })
  delete(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.releases.delete(caller, id);
  }
}
