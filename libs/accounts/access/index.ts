export { AccessTokenService } from './access-token.service.js';
export { Access, CurrentCaller, OwnerAccess, type OwnerLookup } from './access.decorator.js';
export { AccessModule } from './access.module.js';
export { API_KEY_PREFIX, ApiKey } from './api-key.entity.js';
export {
  type Account,
  API_KEY_SCOPES,
  type ApiKeyScope,
  type Caller,
  type Role,
  ROLES,
  type SignedInAccount,
} from './caller.js';
export { CallersRepository } from './callers.repository.js';
export { expiryAfter, notExpired } from './expiry.sql.js';
export { JwtGuard } from './jwt.guard.js';
export { OwnershipGuard } from './ownership.guard.js';
export { PAGE_LINK_ERRORS, PageLinksService } from './page-links.service.js';
export { requireCreator } from './require-creator.js';
export { RolesGuard } from './roles.guard.js';
export { SessionOnly } from './session-only.decorator.js';
export type { Session } from './session.entity.js';
export { SessionsRepository } from './sessions.repository.js';
