import { SetMetadata } from '@nestjs/common';
import type { AllowanceName } from './allowances.js';

export const ROUTE_ALLOWANCES = Symbol('route allowances');

/** For probes and signed webhooks. */
export function RateLimitExempt(): MethodDecorator & ClassDecorator {
  return SetMetadata(ROUTE_ALLOWANCES, []);
}

/** A generous allowance instead of the API's, because a player sends a request for every seek. */
export function PlaybackRateLimit(): MethodDecorator & ClassDecorator {
  return SetMetadata(ROUTE_ALLOWANCES, ['playback']);
}

/** A stricter allowance per address, on top of the API's. */
export function RateLimit(name: AllowanceName): MethodDecorator {
  return SetMetadata(ROUTE_ALLOWANCES, ['api', name]);
}
