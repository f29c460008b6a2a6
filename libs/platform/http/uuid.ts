import { Param, type PipeTransform } from '@nestjs/common';
import { ApiParam } from '@nestjs/swagger';
import { isUUID } from 'class-validator';
import { Problem } from './problem.js';

/** Accepts any version and variant, as PostgreSQL does. */
export function isUuid(value: unknown): value is string {
  return isUUID(value, 'loose');
}

export function parseId(value: unknown, field: string): string {
  if (!isUuid(value)) throw Problem.invalid({ field, message: 'must be a UUID' });
  return value.toLowerCase();
}

/** Unlike Nest's `ParseUUIDPipe`, it accepts any version, names the parameter in its error and returns lower case. */
class ParseIdPipe implements PipeTransform<unknown, string> {
  constructor(private readonly name: string) {}

  transform(value: unknown): string {
    return parseId(value, this.name);
  }
}

/** `@Param` and `@ApiParam` for a path parameter that holds a UUID. */
export function IdParam(name = 'id'): ParameterDecorator {
  return (controller, method, index) => {
    Param(name, new ParseIdPipe(name))(controller, method, index);
    const handler = method && Object.getOwnPropertyDescriptor(controller, method);
    if (handler) ApiParam({ name, schema: { type: 'string', format: 'uuid' } })(controller, method, handler);
  };
}
