import { SetMetadata } from '@nestjs/common';
import type { LimitName } from './limit-rules.js';

export const ROUTE_LIMITS = Symbol('route limits');

/** For probes and signed webhooks. */
export function RateLimitExempt(): MethodDecorator & ClassDecorator {
  return SetMetadata(ROUTE_LIMITS, []);
}

/** A generous limit instead of the API's, because a player sends a request for every seek. */
export function PlaybackRateLimit(): MethodDecorator & ClassDecorator {
  return SetMetadata(ROUTE_LIMITS, ['playback']);
}

/** A stricter limit per address, on top of the API's. */
export function RateLimit(name: LimitName): MethodDecorator {
  return SetMetadata(ROUTE_LIMITS, ['api', name]);
}
