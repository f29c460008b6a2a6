import { Param } from '@nestjs/common';
import { ApiParam } from '@nestjs/swagger';
import { Problem } from './problem.js';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function isUuid(value: unknown): value is string {
  return typeof value === 'string' && UUID.test(value);
}

export function parseId(value: unknown, field: string): string {
  if (!isUuid(value)) throw Problem.invalid({ field, message: 'must be a UUID' });
  return value.toLowerCase();
}

/** A path parameter that holds an id. */
export function IdParam(name = 'id'): ParameterDecorator {
  return (controller, method, index) => {
    Param(name, { transform: (value: unknown) => parseId(value, name) })(controller, method, index);
    const handler = method && Object.getOwnPropertyDescriptor(controller, method);
    if (handler) ApiParam({ name, schema: { type: 'string', format: 'uuid' } })(controller, method, handler);
  };
}
