import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectThrottlerStorage, normalizeIp, type ThrottlerStorage } from '@nestjs/throttler';
import { Settings } from '#libs/platform/config';
import { Problem } from '#libs/platform/http';
import { MetricsService, requestContext } from '#libs/platform/observability';
import { type Allowance, type AllowanceName, allowancesOf } from './allowances.js';

/** An IPv6 client holds a whole /64, which therefore counts as one address. */
export function clientAddress(): string {
  return normalizeIp(requestContext.getStore()?.address ?? 'unknown');
}

/** For the limits that depend on a request's body or caller, which the guard has not seen. */
@Injectable()
export class RateLimiter {
  readonly allowances: Record<AllowanceName, Allowance>;
  readonly isOff: boolean;
  private readonly refusals;

  constructor(
    @InjectThrottlerStorage() private readonly storage: ThrottlerStorage,
    settings: Settings,
    metrics: MetricsService,
  ) {
    this.allowances = allowancesOf(settings);
    this.isOff = settings.DISABLE_RATE_LIMIT_FOR_TESTS;
    this.refusals = metrics.counter('veza_rate_limited_total', 'Requests refused by a rate limit.', ['limit']);
  }

  /** Counts one use by `subject`, and throws a 429 past the limit unless `isExcused` says otherwise. */
  async take(name: AllowanceName, subject = clientAddress(), isExcused?: () => Promise<boolean>): Promise<void> {
    if (this.isOff) return;
    const { limit, ttl } = this.allowances[name];
    // Hashed, to keep email addresses out of Redis.
    const key = `${name}:${createHash('sha256').update(subject).digest('base64url')}`;
    const { isBlocked, timeToExpire } = await this.storage.increment(key, ttl, limit, ttl, name);
    if (isBlocked && !(await isExcused?.())) throw this.refusal(name, timeToExpire);
  }

  refusal(name: AllowanceName, seconds: number): Problem {
    const { limit, counts } = this.allowances[name];
    this.refusals.inc({ limit: name });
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
