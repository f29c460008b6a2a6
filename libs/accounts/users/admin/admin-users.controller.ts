import { Body, Controller, Delete, Get, Put, Query } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { IdParam, paged, Route, wrapped } from '#libs/platform/http';
import { AccountDataService, DELETION_ERRORS } from '../account-data.service.js';
import { ProfilesService } from '../profiles.service.js';
import { LAST_ADMIN, RolesService } from '../roles.service.js';
import {
  AdminReasonInput,
  ManagedUserView,
  RoleInput,
  SuspensionInput,
  toManagedUserView,
  UserListQuery,
} from './admin-users.dto.js';
import { SuspensionsService } from './suspensions.service.js';
import { UserDirectoryService } from './user-directory.service.js';

const ONE_USER = wrapped('user', ManagedUserView);

@ApiTags('Admin')
@Controller('admin/users')
export class AdminUsersController {
  constructor(
    private readonly directory: UserDirectoryService,
    private readonly profiles: ProfilesService,
    private readonly roles: RolesService,
    private readonly suspensions: SuspensionsService,
    private readonly accountData: AccountDataService,
  ) {}

  @Get()
  @Access('admin')
  @Route({ id: 'listUsers', summary: 'List users, newest first', returns: paged('users', ManagedUserView) })
  async list(@Query() query: UserListQuery): Promise<{ users: ManagedUserView[]; next_cursor: string | null }> {
    const { rows, nextCursor } = await this.directory.list(query);
    return { users: rows.map(toManagedUserView), next_cursor: nextCursor };
  }

  @Get(':id')
  @Access('admin')
  @Route({ id: 'getManagedUser', summary: 'Read an account', returns: ONE_USER })
  async get(@CurrentCaller() admin: Caller, @IdParam() id: string): Promise<{ user: ManagedUserView }> {
    return { user: toManagedUserView(await this.profiles.get(id, admin)) };
  }

  @Put(':id/role')
  @Access('admin')
  @Route({ id: 'setUserRole', summary: "Set a user's role", returns: ONE_USER, errors: { 409: LAST_ADMIN } })
  async setRole(
    @CurrentCaller() admin: Caller,
    @IdParam() id: string,
    @Body() input: RoleInput,
  ): Promise<{ user: ManagedUserView }> {
    return { user: toManagedUserView(await this.roles.setRole(admin, id, input.role, input.reason)) };
  }

  @Put(':id/suspension')
  @Access('admin')
  @Route({
    id: 'suspendUser',
    summary: 'Suspend a user',
    description: 'Ends their sessions, refuses their logins, and takes what they made out of public view.',
    returns: ONE_USER,
    errors: { 409: LAST_ADMIN },
  })
  async suspend(
    @CurrentCaller() admin: Caller,
    @IdParam() id: string,
    @Body() input: SuspensionInput,
  ): Promise<{ user: ManagedUserView }> {
    return { user: toManagedUserView(await this.suspensions.suspend(admin, id, input.reason)) };
  }

  @Delete(':id/suspension')
  @Access('admin')
  @ApiBody({ type: AdminReasonInput, required: false })
  @Route({ id: 'reinstateUser', summary: 'Lift a suspension', status: 204 })
  reinstate(@CurrentCaller() admin: Caller, @IdParam() id: string, @Body() input: AdminReasonInput): Promise<void> {
    return this.suspensions.lift(admin, id, input.reason);
  }

  @Delete(':id')
  @Access('admin')
  @ApiBody({ type: AdminReasonInput, required: false })
  @Route({ id: 'deleteUser', summary: "Delete a user's account", status: 204, errors: { 409: DELETION_ERRORS } })
  delete(@CurrentCaller() admin: Caller, @IdParam() id: string, @Body() input: AdminReasonInput): Promise<void> {
    return this.accountData.delete(admin, id, { reason: input.reason });
  }
}
