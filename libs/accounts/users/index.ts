export {
  CurrentPasswordField,
  EmailField,
  LoginEmailField,
  NewPasswordField,
  UsernameField,
} from './identity-fields.js';
export { AccountCreator } from './account-creator.js';
export { lockAccountAgainstDeletion } from './account-lock.repository.js';
export { AccountStatusHooks, type Deletion } from './account-status-hooks.js';
export { AdminAccountsService } from './admin/admin-accounts.service.js';
export { AdminReasonInput } from './admin/admin-users.dto.js';
export { notSuspended } from './admin/suspension.sql.js';
export { type FollowFigures, FollowFiguresRegistry } from './follow-figures-registry.js';
export { emailKey, usernameKey } from './identity.js';
export { PasswordConfirmationService, WRONG_PASSWORD } from './password-confirmation.service.js';
export { PasswordInput } from './password-input.dto.js';
export { PasswordService } from './password.service.js';
export { PersonalDataRegistry, type PersonalDataPart } from './personal-data-registry.js';
export { hasPublicProfile, toUserSummaryView, type UserSummary, UserSummaryView } from './user-summary.js';
export { hasPublicProfileSql, userSummaryOf } from './user-summary.sql.js';
export { ProfilesService } from './profiles.service.js';
export { User } from './user.entity.js';
export { AccountView, toAccountView } from './user-view.dto.js';
export { UsersModule } from './users.module.js';
export { usernameTaken, UsersRepository } from './users.repository.js';
