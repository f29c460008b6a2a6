import { type ExecutionContext, Inject, Injectable } from '@nestjs/common';
import { ThrottlerGuard, type ThrottlerLimitDetail } from '@nestjs/throttler';
import { routeMetadata } from '#libs/platform/http';
import type { LimitName } from './limit-rules.js';
import { ROUTE_LIMITS } from './rate-limit.decorator.js';
import { clientAddress, RateLimiter } from './rate-limiter.js';

const limitsFor = routeMetadata<LimitName[]>(ROUTE_LIMITS);
const API_ONLY: LimitName[] = ['api'];

// Under this name the headers carry no suffix, so a route's strictest limit, which comes last, is the one shown.
const UNSUFFIXED = { name: 'default', limit: 0, ttl: 0 };

/** Counts per address across routes. The stock guard counts per route, and reflects and hashes on every request. */
@Injectable()
export class RateLimitGuard extends ThrottlerGuard {
  @Inject() private readonly limiter!: RateLimiter;

  override async canActivate(context: ExecutionContext): Promise<boolean> {
    if (this.limiter.isOff) return true;
    for (const name of limitsFor(context) ?? API_ONLY) {
      const { limit, ttl } = this.limiter.rules[name];
      await this.handleRequest({
        context,
        limit,
        ttl,
        blockDuration: ttl,
        throttler: UNSUFFIXED,
        getTracker: clientAddress,
        generateKey: (_context, address) => `${name}:${address}`,
      });
    }
    return true;
  }

  protected override throwThrottlingException(_context: ExecutionContext, detail: ThrottlerLimitDetail): never {
    const [name] = detail.key.split(':');
    throw this.limiter.tooManyRequests(name as LimitName, detail.timeToExpire);
  }
}
