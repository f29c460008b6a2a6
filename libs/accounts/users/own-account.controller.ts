import { Body, Controller, Delete, Get, Header, Post, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, SessionOnly } from '#libs/accounts/access';
import { Route, wrapped } from '#libs/platform/http';
import { AccountDataService, DELETION_ERRORS } from './account-data.service.js';
import { DeleteAccountInput } from './delete-account.dto.js';
import { WRONG_PASSWORD } from './password-confirmation.service.js';
import { ProfilesService } from './profiles.service.js';
import { RolesService } from './roles.service.js';
import { UserSettingsInput, UserSettingsView } from './user-settings.dto.js';
import { AccountView, ExportView, toAccountView } from './user-view.dto.js';

@ApiTags('Users')
@Controller('users/me')
export class OwnAccountController {
  constructor(
    private readonly roles: RolesService,
    private readonly profiles: ProfilesService,
    private readonly accountData: AccountDataService,
  ) {}

  @Post('creator')
  @Access('user')
  @Route({
    id: 'becomeCreator',
    summary: 'Take the creator role',
    description: 'The access token in hand keeps working. Any role but `user` is kept as it is.',
    returns: wrapped('user', AccountView),
    errors: { 403: { forbidden: 'CREATOR_SIGNUP leaves this to admins.' } },
  })
  async becomeCreator(@CurrentCaller() caller: Caller): Promise<{ user: AccountView }> {
    return { user: toAccountView(await this.roles.becomeCreator(caller)) };
  }

  @Get('settings')
  @Access('user')
  @Route({ id: 'getSettings', summary: 'Read your private settings', returns: wrapped('settings', UserSettingsView) })
  async getSettings(@CurrentCaller() caller: Caller): Promise<{ settings: UserSettingsView }> {
    return { settings: await this.profiles.getSettings(caller) };
  }

  @Put('settings')
  @Access('user')
  @Route({
    id: 'updateSettings',
    summary: 'Change your private settings',
    description: 'Fields left out stay as they are.',
    returns: wrapped('settings', UserSettingsView),
  })
  async updateSettings(
    @CurrentCaller() caller: Caller,
    @Body() input: UserSettingsInput,
  ): Promise<{ settings: UserSettingsView }> {
    return { settings: await this.profiles.updateSettings(caller, input) };
  }

  @Get('export')
  @SessionOnly()
  @Access('user')
  @Header('Cache-Control', 'no-store')
  @Route({ id: 'exportAccount', summary: 'Export your data', returns: wrapped('export', ExportView) })
  async export(@CurrentCaller() caller: Caller): Promise<{ export: ExportView }> {
    return { export: await this.accountData.export(caller) };
  }

  @Delete()
  @SessionOnly()
  @Access('user')
  @Route({
    id: 'deleteAccount',
    summary: 'Delete your account',
    description: 'This cannot be undone. The books stay whole, and buyers keep what they bought from you.',
    status: 204,
    errors: { 403: WRONG_PASSWORD, 409: DELETION_ERRORS },
  })
  delete(@CurrentCaller() caller: Caller, @Body() input: DeleteAccountInput): Promise<void> {
    return this.accountData.deleteOwn(caller, input.password, input.forfeit_balance);
  }
}
