import { applyDecorators, createParamDecorator } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import type { Request } from 'express';
import { Problem } from '#libs/platform/http';

const MAX_LENGTH = 255;

export const IDEMPOTENCY_ERRORS = {
  409: { idempotency_key_in_use: 'The first request with this Idempotency-Key has not finished; repeat it.' },
  422: { idempotency_key_reused: 'This Idempotency-Key was first sent with another request.' },
};

export function ApiIdempotencyKey(): MethodDecorator {
  return applyDecorators(
    ApiHeader({
      name: 'Idempotency-Key',
      required: false,
      description: 'For 24 hours, a repeat with the same key gets the first answer and changes nothing.',
      schema: { type: 'string', minLength: 1, maxLength: MAX_LENGTH },
    }),
  );
}

/** Injects the Idempotency-Key header, or undefined when it is absent. */
export const IdempotencyKeyHeader = createParamDecorator((_data, context) => {
  const key = context.getArgByIndex<Request>(0).get('idempotency-key');
  if (key === undefined || (key.length > 0 && key.length <= MAX_LENGTH)) return key;
  throw Problem.invalid({ field: 'Idempotency-Key', message: `must have 1 to ${MAX_LENGTH} characters` });
});
