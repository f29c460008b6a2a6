import { type ArgumentMetadata, Injectable, type PipeTransform, type Type } from '@nestjs/common';
import { plainToInstance } from 'class-transformer';
import { validateSync, type ValidationError } from 'class-validator';
import { type FieldError, Problem } from './problem.js';

/** In a query or a form every value is text, and fields convert it. In JSON a value must have its own type. */
export type InputSource = 'json' | 'form' | 'query';

export const FROM_TEXT = 'from-text';
const MAX_REPORTED_ERRORS = 20;

function fieldErrors(errors: ValidationError[], parent = ''): FieldError[] {
  return errors.flatMap((error) => {
    const field = parent + error.property;
    const [rule, text] = Object.entries(error.constraints ?? {})[0] ?? [];
    if (text === undefined) return fieldErrors(error.children ?? [], `${field}.`);
    if (rule === 'whitelistValidation') return { field, message: 'is not a known field' };
    if (error.value === undefined) return { field, message: 'is required' };
    return { field, message: text.startsWith(`${error.property} `) ? text.slice(error.property.length + 1) : text };
  });
}

/**
 * An unknown field in a body is refused, because a mistyped `amount` must not become a whole refund. An unknown query
 * parameter is dropped, because browsers and links add their own.
 */
export function parseInput<Input extends object>(type: Type<Input>, plain: object, source: InputSource): Input {
  const input = plainToInstance(type, plain, {
    groups: source === 'json' ? [] : [FROM_TEXT],
    exposeDefaultValues: true,
    exposeUnsetFields: false,
  });
  const errors = validateSync(input, {
    whitelist: true,
    forbidNonWhitelisted: source !== 'query',
    stopAtFirstError: true,
  });
  if (errors.length > 0) throw Problem.invalid(...fieldErrors(errors).slice(0, MAX_REPORTED_ERRORS));
  return input;
}

const UNCHECKED_TYPES = new Set<unknown>([undefined, Object, String, Buffer]);

/** Checks every `@Body()` and `@Query()` against its class. */
@Injectable()
export class InputPipe implements PipeTransform {
  transform(value: unknown, { type, metatype }: ArgumentMetadata): unknown {
    if ((type !== 'body' && type !== 'query') || UNCHECKED_TYPES.has(metatype)) return value;
    return parseInput(metatype as Type<object>, value ?? {}, type === 'body' ? 'json' : 'query');
  }
}
