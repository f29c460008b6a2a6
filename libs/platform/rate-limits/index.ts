export { InMemoryCounter } from './in-memory-counter.js';
export { PlaybackRateLimit, RateLimit, RateLimitExempt } from './rate-limit.decorator.js';
export { RateLimitGuard } from './rate-limit.guard.js';
export { clientAddress, RateLimiter } from './rate-limiter.js';
export { RateLimitsModule } from './rate-limits.module.js';
