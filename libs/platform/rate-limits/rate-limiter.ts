import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectThrottlerStorage, normalizeIp, type ThrottlerStorage } from '@nestjs/throttler';
import { Settings } from '#libs/platform/config';
import { Problem } from '#libs/platform/http';
import { MetricsService, requestContext } from '#libs/platform/observability';
import { type LimitRule, type LimitName, limitRulesOf } from './limit-rules.js';

/** An IPv6 client holds a whole /64, which therefore counts as one address. */
export function clientAddress(): string {
  return normalizeIp(requestContext.getStore()?.address ?? 'unknown');
}

/** For the limits that depend on a request's body or caller, which the guard has not seen. */
@Injectable()
export class RateLimiter {
  readonly rules: Record<LimitName, LimitRule>;
  readonly isOff: boolean;
  private readonly rejectedCounter;

  constructor(
    @InjectThrottlerStorage() private readonly storage: ThrottlerStorage,
    settings: Settings,
    metrics: MetricsService,
  ) {
    this.rules = limitRulesOf(settings);
    this.isOff = settings.DISABLE_RATE_LIMIT_FOR_TESTS;
    this.rejectedCounter = metrics.counter('veza_rate_limited_total', 'Requests refused by a rate limit.', ['limit']);
  }

  /** Counts one hit for `subject`. Past the limit it throws a 429, unless `isExempt` returns true. */
  async take(name: LimitName, subject = clientAddress(), isExempt?: () => Promise<boolean>): Promise<void> {
    if (this.isOff) return;
    const { limit, ttl } = this.rules[name];
    // Hashed, to keep email addresses out of Redis.
    const key = `${name}:${createHash('sha256').update(subject).digest('base64url')}`;
    const { isBlocked, timeToExpire } = await this.storage.increment(key, ttl, limit, ttl, name);
    if (isBlocked && !(await isExempt?.())) throw this.tooManyRequests(name, timeToExpire);
  }

  tooManyRequests(name: LimitName, seconds: number): Problem {
    const { limit, counts } = this.rules[name];
    this.rejectedCounter.inc({ limit: name });
    return new Problem(429, 'rate_limited', `Too many ${counts}. Try again in ${seconds} s.`, {
      headers: {
        'Retry-After': String(seconds),
        'X-RateLimit-Limit': String(limit),
        'X-RateLimit-Remaining': '0',
        'X-RateLimit-Reset': String(seconds),
      },
    });
  }
}
