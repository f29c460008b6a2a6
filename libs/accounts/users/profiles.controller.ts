import { Body, Controller, Get, Param, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { IdParam, Route, wrapped } from '#libs/platform/http';
import { ProfileInput } from './profile-input.dto.js';
import { ProfilesService } from './profiles.service.js';
import { AccountView, CompletionView, ProfileView, toAccountView, toCompletionView } from './user-view.dto.js';

@ApiTags('Users')
@Controller('users')
export class ProfilesController {
  constructor(private readonly profiles: ProfilesService) {}

  @Get('by-username/:username')
  @Access('open')
  @Route({ id: 'getUserByUsername', summary: 'Find a public profile by name', returns: wrapped('user', ProfileView) })
  async byUsername(@Param('username') name: string, @CurrentCaller() caller?: Caller): Promise<{ user: ProfileView }> {
    return { user: await this.profiles.viewByUsername(name, caller) };
  }

  @Get(':id')
  @Access('open')
  @Route({ id: 'getUser', summary: 'Read a public profile', returns: wrapped('user', ProfileView) })
  async get(@IdParam() id: string, @CurrentCaller() caller?: Caller): Promise<{ user: ProfileView }> {
    return { user: await this.profiles.view(id, caller) };
  }

  @Put(':id')
  @OwnerAccess(ProfilesService)
  @Route({
    id: 'updateUser',
    summary: 'Change a profile',
    description: 'Fields left out stay as they are.',
    returns: wrapped('user', AccountView),
    errors: { 409: { username_taken: 'The username is in use.' } },
  })
  async update(
    @IdParam() id: string,
    @Body() input: ProfileInput,
    @CurrentCaller() caller: Caller,
  ): Promise<{ user: AccountView }> {
    return { user: toAccountView(await this.profiles.update(caller, id, input)) };
  }

  @Get(':id/completion')
  @OwnerAccess(ProfilesService)
  @Route({ id: 'getProfileCompletion', summary: 'See what a profile lacks', returns: CompletionView })
  async completion(@IdParam() id: string, @CurrentCaller() caller: Caller): Promise<CompletionView> {
    return toCompletionView(await this.profiles.get(id, caller));
  }
}
