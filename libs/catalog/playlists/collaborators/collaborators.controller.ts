import { Body, Controller, Delete, Get, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { BLOCKED } from '#libs/accounts/blocks';
import { IdParam, paged, PageQuery, Route, wrapped } from '#libs/platform/http';
import { PlaylistOwnerLookup } from '../playlist-owner-lookup.js';
import { CollaboratorInput, type CollaboratorsPage, CollaboratorView } from './collaborator.dto.js';
import { CollaboratorsService } from './collaborators.service.js';

@ApiTags('Playlists')
@Controller('playlists/:id/collaborators')
export class CollaboratorsController {
  constructor(private readonly collaborators: CollaboratorsService) {}

  @Get()
  @Access('user')
  @Route({
    id: 'listCollaborators',
    summary: "List a playlist's editors and viewers",
    allowed: "the playlist's owner, its collaborators or an admin",
    returns: paged('collaborators', CollaboratorView),
    errors: { 403: { forbidden: 'The caller is neither the owner, a collaborator nor an admin.' } },
  })
  list(@CurrentCaller() caller: Caller, @IdParam() id: string, @Query() query: PageQuery): Promise<CollaboratorsPage> {
    return this.collaborators.list(caller, id, query);
  }

  @Put(':user_id')
  @OwnerAccess(PlaylistOwnerLookup)
  @Route({
    id: 'setCollaborator',
    summary: 'Add a collaborator, or change their role',
    returns: wrapped('collaborator', CollaboratorView),
    errors: { 403: BLOCKED },
  })
  async set(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @IdParam('user_id') userId: string,
    @Body() input: CollaboratorInput,
  ): Promise<{ collaborator: CollaboratorView }> {
    return { collaborator: await this.collaborators.set(caller, id, userId, input.role) };
  }

  @Delete(':user_id')
  @Access('user')
  @Route({
    id: 'removeCollaborator',
    summary: 'Remove a collaborator, or leave a playlist',
    allowed: "the playlist's owner, that collaborator or an admin",
    description: 'The tracks that they added stay.',
    status: 204,
    errors: { 403: { forbidden: 'The caller is neither the owner, that collaborator nor an admin.' } },
  })
  remove(@CurrentCaller() caller: Caller, @IdParam() id: string, @IdParam('user_id') userId: string): Promise<void> {
    return this.collaborators.remove(caller, id, userId);
  }
}
