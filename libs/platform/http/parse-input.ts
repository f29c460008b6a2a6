import type { Type } from '@nestjs/common';
import { plainToInstance } from 'class-transformer';
import { validateSync, type ValidationError } from 'class-validator';
import { type FieldError, Problem } from './problem.js';

/** In a query or a form every value is text, and fields convert it. In JSON a value must have its own type. */
export type InputSource = 'json' | 'form' | 'query';

/** The class-transformer group for input from a query or a form. */
export const FROM_TEXT = 'from-text';
const MAX_REPORTED_ERRORS = 20;

function toFieldErrors(errors: ValidationError[], parent = ''): FieldError[] {
  return errors.flatMap((error) => {
    const field = parent + error.property;
    const [rule, text] = Object.entries(error.constraints ?? {})[0] ?? [];
    if (text === undefined) return toFieldErrors(error.children ?? [], `${field}.`);
    if (rule === 'whitelistValidation') return { field, message: 'is not a known field' };
    if (error.value === undefined) return { field, message: 'is required' };
    if (error.value === null) return { field, message: 'must not be null: send a value, or leave the field out' };
    return { field, message: text.startsWith(`${error.property} `) ? text.slice(error.property.length + 1) : text };
  });
}

/**
 * Transforms and validates `plain`, or throws a 400 that lists the invalid fields.
 *
 * An unknown field in a body is an error, because a mistyped `amount` must not become a whole refund. An unknown query
 * parameter is only reported, because browsers and links add their own.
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
  if (errors.length > 0) throw Problem.invalid(...toFieldErrors(errors).slice(0, MAX_REPORTED_ERRORS));
  return input;
}
