import { Global, Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { JwtModule } from '@nestjs/jwt';
import { PassportModule } from '@nestjs/passport';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '#libs/accounts/audit';
import { BodyParserGuard, TimeoutGuard } from '#libs/platform/http';
import { RateLimitGuard } from '#libs/platform/rate-limits';
import { AccessTokenService } from './access-token.service.js';
import { ApiKeyScopeGuard } from './api-key-scope.guard.js';
import { CallersRepository } from './callers.repository.js';
import { DenialRecorder } from './denial-recorder.js';
import { JwtGuard } from './jwt.guard.js';
import { JwtStrategy } from './jwt.strategy.js';
import { OwnershipGuard } from './ownership.guard.js';
import { PageLinksService } from './page-links.service.js';
import { RolesGuard } from './roles.guard.js';
import { Session } from './session.entity.js';
import { SessionsRepository } from './sessions.repository.js';

const EXPORTED = [
  AccessTokenService,
  CallersRepository,
  PageLinksService,
  SessionsRepository,
  JwtGuard,
  RolesGuard,
  OwnershipGuard,
];

/** Every request passes these, in this order. */
const GLOBAL_GUARDS = [
  TimeoutGuard,
  RateLimitGuard,
  JwtGuard,
  ApiKeyScopeGuard,
  RolesGuard,
  OwnershipGuard,
  BodyParserGuard,
];

@Global()
@Module({
  imports: [
    TypeOrmModule.forFeature([Session]),
    JwtModule.register({}),
    PassportModule.register({ session: false }),
    AuditModule,
  ],
  providers: [
    ...EXPORTED,
    JwtStrategy,
    ApiKeyScopeGuard,
    DenialRecorder,
    ...GLOBAL_GUARDS.map((guard) => ({ provide: APP_GUARD, useExisting: guard })),
  ],
  exports: EXPORTED,
})
export class AccessModule {}
