import { Global, Module } from '@nestjs/common';
import { ThrottlerModule } from '@nestjs/throttler';
import { Settings } from '#libs/platform/config';
import { RedisModule, RedisService } from '#libs/platform/redis';
import { limitRulesOf } from './limit-rules.js';
import { RateLimitStorage } from './rate-limit-storage.js';
import { RateLimitGuard } from './rate-limit.guard.js';
import { RateLimiter } from './rate-limiter.js';

@Global()
@Module({
  imports: [
    ThrottlerModule.forRootAsync({
      imports: [RedisModule],
      inject: [Settings, RedisService],
      useFactory: (settings: Settings, redis: RedisService) => ({
        throttlers: Object.values(limitRulesOf(settings)),
        storage: new RateLimitStorage(redis),
      }),
    }),
  ],
  providers: [RateLimiter, RateLimitGuard],
  exports: [RateLimiter, RateLimitGuard],
})
export class RateLimitsModule {}
