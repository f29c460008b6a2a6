import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccessModule } from '#libs/accounts/access';
import { AuditModule } from '#libs/accounts/audit';
import { EventsModule } from '#libs/platform/events';
import { JobsModule } from '#libs/platform/jobs';
import { PicturesModule } from '#libs/platform/pictures';
import { RateLimitsModule } from '#libs/platform/rate-limits';
import { AccountCreator } from './account-creator.js';
import { AccountDataService } from './account-data.service.js';
import { AccountStatusHooks } from './account-status-hooks.js';
import { AdminAccountsService } from './admin/admin-accounts.service.js';
import { AdminUsersController } from './admin/admin-users.controller.js';
import { SuspensionsService } from './admin/suspensions.service.js';
import { UserDirectoryRepository } from './admin/user-directory.repository.js';
import { UserDirectoryService } from './admin/user-directory.service.js';
import { AvatarLinksService } from './avatars/avatar-links.service.js';
import { AvatarsController } from './avatars/avatars.controller.js';
import { AvatarsRepository } from './avatars/avatars.repository.js';
import { AvatarsService } from './avatars/avatars.service.js';
import { FollowFiguresRegistry } from './follow-figures-registry.js';
import { OwnAccountController } from './own-account.controller.js';
import { PasswordConfirmationService } from './password-confirmation.service.js';
import { PasswordService } from './password.service.js';
import { PersonalDataRegistry } from './personal-data-registry.js';
import { PicturesPersonalData } from './pictures-personal-data.js';
import { ProfilesController } from './profiles.controller.js';
import { ProfilesService } from './profiles.service.js';
import { RolesService } from './roles.service.js';
import { User } from './user.entity.js';
import { UsersRepository } from './users.repository.js';

const EXPORTED = [
  UsersRepository,
  AccountCreator,
  AccountStatusHooks,
  AdminAccountsService,
  FollowFiguresRegistry,
  PasswordService,
  ProfilesService,
  PasswordConfirmationService,
  PersonalDataRegistry,
];

@Module({
  imports: [
    TypeOrmModule.forFeature([User]),
    AccessModule,
    AuditModule,
    EventsModule,
    JobsModule,
    PicturesModule,
    RateLimitsModule,
  ],
  controllers: [OwnAccountController, ProfilesController, AvatarsController, AdminUsersController],
  providers: [
    ...EXPORTED,
    RolesService,
    AvatarLinksService,
    AvatarsRepository,
    AvatarsService,
    PicturesPersonalData,
    AccountDataService,
    SuspensionsService,
    UserDirectoryService,
    UserDirectoryRepository,
  ],
  exports: EXPORTED,
})
export class UsersModule {}
