export { ApiIdempotencyKey, IDEMPOTENCY_ERRORS, IdempotencyKeyHeader } from './idempotency-key.decorator.js';
export { IdempotencyService } from './idempotency.service.js';
export { IdempotencyModule } from './idempotency.module.js';
