import { Body, Controller, Delete, Get, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { BLOCKED } from '#libs/accounts/blocks';
import { IdParam, paged, PageQuery, Route, wrapped } from '#libs/platform/http';
import { TAKEN_DOWN_ERRORS } from '../access/taken-down.error.js';
import { TrackOwnerLookup } from '../access/track-owner-lookup.js';
import {
  CollaborationListQuery,
  type CollaborationPage,
  CollaborationView,
  TrackCollaboratorInput,
  type TrackCollaboratorPage,
  TrackCollaboratorView,
} from './track-collaborator.dto.js';
import { MAX_COLLABORATORS, TrackCollaboratorsService } from './track-collaborators.service.js';

const COLLABORATOR = wrapped('collaborator', TrackCollaboratorView);

@ApiTags('Tracks')
@Controller()
export class TrackCollaboratorsController {
  constructor(private readonly collaborators: TrackCollaboratorsService) {}

  @Get('users/me/collaborations')
  @Access('user')
  @Route({
    id: 'listCollaborations',
    summary: 'List your invitations, and the tracks that you work on',
    returns: paged('collaborations', CollaborationView),
  })
  listOwn(@CurrentCaller() caller: Caller, @Query() query: CollaborationListQuery): Promise<CollaborationPage> {
    return this.collaborators.listOwn(caller, query);
  }

  @Get('tracks/:id/collaborators')
  @OwnerAccess(TrackOwnerLookup)
  @Route({
    id: 'listTrackCollaborators',
    summary: "List a track's collaborators and open invitations",
    returns: paged('collaborators', TrackCollaboratorView),
  })
  list(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() query: PageQuery,
  ): Promise<TrackCollaboratorPage> {
    return this.collaborators.list(caller, id, query);
  }

  @Put('tracks/:id/collaborators/:user_id')
  @OwnerAccess(TrackOwnerLookup)
  @Route({
    id: 'setTrackCollaborator',
    summary: 'Invite a collaborator, or change their role or credit',
    description: 'An invitation gives no access until it is accepted. A later change applies at once.',
    returns: COLLABORATOR,
    errors: {
      403: BLOCKED,
      409: { too_many_collaborators: `The track has ${MAX_COLLABORATORS} collaborators and open invitations.` },
      ...TAKEN_DOWN_ERRORS,
    },
  })
  async set(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @IdParam('user_id') userId: string,
    @Body() input: TrackCollaboratorInput,
  ): Promise<{ collaborator: TrackCollaboratorView }> {
    return { collaborator: await this.collaborators.set(caller, id, userId, input) };
  }

  @Post('tracks/:id/collaborators/accept')
  @Access('user')
  @Route({
    id: 'acceptTrackInvitation',
    summary: 'Accept an invitation to a track',
    allowed: 'the invited user',
    description: "You then appear in the track's `credits`.",
    returns: COLLABORATOR,
    errors: TAKEN_DOWN_ERRORS,
  })
  async accept(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
  ): Promise<{ collaborator: TrackCollaboratorView }> {
    return { collaborator: await this.collaborators.accept(caller, id) };
  }

  @Delete('tracks/:id/collaborators/:user_id')
  @Access('user')
  @Route({
    id: 'removeTrackCollaborator',
    summary: 'Remove a collaborator, decline an invitation, or leave a track',
    allowed: "the track's owner, that collaborator or an admin",
    description: 'Their access and their credit end at once. Their versions and comments stay.',
    status: 204,
    errors: { 403: { forbidden: 'The caller is neither the owner, that collaborator nor an admin.' } },
  })
  remove(@CurrentCaller() caller: Caller, @IdParam() id: string, @IdParam('user_id') userId: string): Promise<void> {
    return this.collaborators.remove(caller, id, userId);
  }
}
