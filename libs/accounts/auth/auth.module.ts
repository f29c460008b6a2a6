import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ApiKey } from '#libs/accounts/access';
import { AuditModule } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { MailModule } from '#libs/platform/mail';
import { ApiKeySealer } from './api-keys/api-key-sealer.js';
import { ApiKeysController } from './api-keys/api-keys.controller.js';
import { ApiKeysRepository } from './api-keys/api-keys.repository.js';
import { ApiKeysService } from './api-keys/api-keys.service.js';
import { SubsonicAuthenticator } from './api-keys/subsonic-authenticator.js';
import { CredentialsCleanupService } from './credentials-cleanup.service.js';
import { CredentialsController } from './credentials/credentials.controller.js';
import { CredentialsService } from './credentials/credentials.service.js';
import { EmailChangeController } from './email-change/email-change.controller.js';
import { EmailChange } from './email-change/email-change.entity.js';
import { EmailChangeService } from './email-change/email-change.service.js';
import { EmailChangesRepository } from './email-change/email-changes.repository.js';
import { LoginController } from './login/login.controller.js';
import { LoginService } from './login/login.service.js';
import { RegistrationService } from './login/registration.service.js';
import { AccountMailService } from './mail/account-mail.service.js';
import { LinkPagesController } from './mail/link-pages.controller.js';
import { MailToken } from './mail/mail-token.entity.js';
import { MailTokensRepository } from './mail/mail-tokens.repository.js';
import { IdentitiesController } from './oidc/identities.controller.js';
import { IdentitiesService } from './oidc/identities.service.js';
import { OidcClient } from './oidc/oidc-client.js';
import { OidcCookies } from './oidc/oidc-cookies.js';
import { OidcFlowService } from './oidc/oidc-flow.service.js';
import { OidcIdentitiesRepository } from './oidc/oidc-identities.repository.js';
import { OidcIdentity } from './oidc/oidc-identity.entity.js';
import { OidcLoginService } from './oidc/oidc-login.service.js';
import { OidcController } from './oidc/oidc.controller.js';
import { GrantsService } from './sessions/grants.service.js';
import { RefreshToken } from './sessions/refresh-token.entity.js';
import { RefreshTokensRepository } from './sessions/refresh-tokens.repository.js';
import { SessionsController } from './sessions/sessions.controller.js';
import { SessionsService } from './sessions/sessions.service.js';
import { TokenDeliveryService } from './sessions/token-delivery.service.js';
import { AdminTwoFactorController } from './two-factor/admin-two-factor.controller.js';
import { SecondFactorVerifier } from './two-factor/second-factor-verifier.js';
import { TotpService } from './two-factor/totp.service.js';
import { TwoFactorController } from './two-factor/two-factor.controller.js';
import { TwoFactor } from './two-factor/two-factor.entity.js';
import { TwoFactorService } from './two-factor/two-factor.service.js';
import { TwoFactorsRepository } from './two-factor/two-factors.repository.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([RefreshToken, MailToken, TwoFactor, ApiKey, EmailChange, OidcIdentity]),
    AuditModule,
    MailModule,
    UsersModule,
  ],
  controllers: [
    LoginController,
    SessionsController,
    CredentialsController,
    LinkPagesController,
    TwoFactorController,
    AdminTwoFactorController,
    ApiKeysController,
    EmailChangeController,
    OidcController,
    IdentitiesController,
  ],
  providers: [
    RegistrationService,
    LoginService,
    GrantsService,
    RefreshTokensRepository,
    SessionsService,
    TokenDeliveryService,
    CredentialsService,
    AccountMailService,
    MailTokensRepository,
    TwoFactorService,
    TwoFactorsRepository,
    SecondFactorVerifier,
    TotpService,
    ApiKeysService,
    ApiKeysRepository,
    ApiKeySealer,
    SubsonicAuthenticator,
    EmailChangeService,
    EmailChangesRepository,
    OidcClient,
    OidcCookies,
    OidcFlowService,
    OidcLoginService,
    IdentitiesService,
    OidcIdentitiesRepository,
    CredentialsCleanupService,
  ],
  exports: [SubsonicAuthenticator],
})
export class AuthModule {}
