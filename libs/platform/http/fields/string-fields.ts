import { applyDecorators } from '@nestjs/common';
import { IsIn, IsString, IsUUID, Matches } from 'class-validator';
import { BaseField, type FieldOptions, mustBe } from './base-field.js';
import { EXAMPLE_ID } from './examples.js';

export interface StringFieldOptions extends FieldOptions {
  /** Defaults to 1. */
  minLength?: number;
  maxLength: number;
  example: string;
  /** The OpenAPI format. It adds no validator. */
  format?: string;
  /** `expected` describes the pattern in the error message. Text that matches in upper or lower case is converted. */
  pattern?: { matches: RegExp; expected: string };
  /** For passwords and tokens, which are neither trimmed nor normalised. */
  verbatim?: boolean;
}

function inMatchingCase(text: string, pattern?: RegExp): string {
  if (!pattern || pattern.test(text)) return text;
  return [text.toUpperCase(), text.toLowerCase()].find((spelling) => pattern.test(spelling)) ?? text;
}

/** A string, trimmed and in Unicode form NFC. */
export function StringField(options: StringFieldOptions): PropertyDecorator {
  const { minLength = 1, maxLength, example, format, pattern, verbatim } = options;
  const length = minLength > 0 ? `${minLength} to ${maxLength}` : `at most ${maxLength}`;
  const rule = mustBe(`text of ${length} characters${pattern ? `, ${pattern.expected}` : ''}`, options);
  const normalise = verbatim
    ? undefined
    : (text: string) => inMatchingCase(text.trim().normalize('NFC'), pattern?.matches);
  return applyDecorators(
    BaseField({ type: 'string', minLength, maxLength, example, ...(format && { format }) }, rule, options, {
      normalise,
    }),
    IsString(rule),
    // Counts code points, as PostgreSQL and JSON Schema do. `Length` does not count variation selectors.
    Matches(new RegExp(`^.{${minLength},${maxLength}}$`, 'su'), rule),
    ...(pattern ? [Matches(pattern.matches, rule)] : []),
  );
}

export interface EnumFieldOptions extends FieldOptions {
  /** Defaults to the first value. */
  example?: string;
}

/** One of `values`, in any letter case. */
export function EnumField(values: readonly string[], options: EnumFieldOptions = {}): PropertyDecorator {
  const { example = values[0] } = options;
  const rule = mustBe(`one of ${values.join(', ')}`, options);
  const byLowerCase = new Map(values.map((value) => [value.toLowerCase(), value]));
  const normalise = (text: string) => byLowerCase.get(text.trim().toLowerCase()) ?? text;
  return applyDecorators(
    BaseField({ type: 'string', enum: [...values], example }, rule, options, { normalise }),
    IsIn(values, rule),
  );
}

/** A UUID of any version, in lower case. */
export function UuidField(options: FieldOptions = {}): PropertyDecorator {
  const rule = mustBe('a UUID', options);
  const normalise = (text: string) => text.trim().toLowerCase();
  return applyDecorators(
    BaseField({ type: 'string', format: 'uuid', example: EXAMPLE_ID }, rule, options, { normalise }),
    IsUUID('loose', rule),
  );
}
