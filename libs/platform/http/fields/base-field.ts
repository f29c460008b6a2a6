import { applyDecorators } from '@nestjs/common';
import { ApiProperty, type ApiPropertyOptions, type SchemaObject } from '@nestjs/swagger';
import { Transform, type TransformFnParams } from 'class-transformer';
import { ArrayMaxSize, ArrayMinSize, IsArray, ValidateIf, type ValidationOptions } from 'class-validator';
import { FROM_TEXT } from '../parse-input.js';

export interface ListSize {
  /** Defaults to 0. */
  minItems?: number;
  maxItems: number;
}

export interface FieldOptions {
  description?: string;
  /** The field may be left out. */
  optional?: boolean;
  /**
   * Whether null in an optional field that is not `nullable` is an error, or counts as left out. Numbers, times and
   * lists refuse it by default: JSON writes NaN and an invalid Date as null, and leaving out a limit widens a request.
   */
  ifNull?: 'refuse' | 'ignore';
  /** Null is a value of its own, which clears the field. A blank string counts as null. */
  nullable?: boolean;
  /** The field is a list of such values. In a query or a form, that is a repeated field or comma-separated text. */
  each?: ListSize;
  /** Replaces the error message, such as "must be a UUID". */
  message?: string;
}

export interface Converters {
  /** Applied to a string from any source. */
  normalise?: (text: string) => unknown;
  /** Applied instead to a string from a query or a form, where numbers and booleans arrive as text. */
  fromText?: (text: string) => unknown;
}

/** Options for all validators of one field. They share a message that states the whole rule, whichever fails. */
export function mustBe(expected: string, { each, message }: FieldOptions = {}): ValidationOptions {
  const rule = each ? `a list of ${each.minItems ?? 0} to ${each.maxItems} entries, each ${expected}` : expected;
  return { each: each !== undefined, message: message ?? `must be ${rule}` };
}

function listSchema({ example, ...items }: SchemaObject, { minItems = 0, maxItems }: ListSize): SchemaObject {
  return { type: 'array', items, minItems, maxItems, example: [example] };
}

/** Stops one entry past the limit, which is enough for the list to be refused. */
function splitCommas(value: unknown, { maxItems }: ListSize): unknown[] {
  const entries: string[] = [];
  // A query or a form holds only text.
  for (const [entry] of [value]
    .flat()
    .join()
    .matchAll(/[^,\s][^,]*/g)) {
    if (entries.push(entry) > maxItems) break;
  }
  return entries;
}

function convertValue(value: unknown, isText: boolean, { normalise, fromText }: Converters): unknown {
  if (typeof value !== 'string') return value;
  if (isText && fromText) return fromText(value.trim());
  return normalise ? normalise(value) : value;
}

/** `IsArray` and the size limits. They come first, so the entries of an oversized list are not validated. */
export function IsList({ minItems = 0, maxItems }: ListSize, { message }: ValidationOptions): PropertyDecorator {
  return applyDecorators(
    IsArray({ message }),
    ArrayMinSize(minItems, { message }),
    ArrayMaxSize(maxItems, { message }),
  );
}

/**
 * What every input field has: `ApiProperty`, a `Transform`, and `ValidateIf` for optional and nullable values.
 * The shorthands beside this file add the validators. `schema` describes one value, also for a list.
 */
export function BaseField(
  schema: SchemaObject,
  rule: ValidationOptions,
  options: FieldOptions = {},
  converters: Converters = {},
): PropertyDecorator {
  const { optional = false, nullable, each } = options;
  const blankClears = nullable && !each && schema.type === 'string';
  const { description = blankClears ? 'Null or blank clears it.' : undefined } = options;
  const property = { ...(each ? listSchema(schema, each) : schema), description, required: !optional, nullable };
  const isLimit = each !== undefined || /^(integer|number|date|date-time)$/.test(schema.format ?? String(schema.type));
  const { ifNull = isLimit ? 'refuse' : 'ignore' } = options;

  const transform = ({ value, options: { groups } }: TransformFnParams): unknown => {
    const isText = groups?.includes(FROM_TEXT) ?? false;
    // A form also sends the inputs that were left blank.
    if (isText && optional && value === '') return undefined;
    if (blankClears && typeof value === 'string' && value.trim() === '') return null;
    if (value === null) return nullable || (optional && ifNull === 'refuse') ? null : undefined;
    if (!each) return convertValue(value, isText, converters);
    const entries: unknown = isText && value !== undefined ? splitCommas(value, each) : value;
    if (!Array.isArray(entries) || entries.length > each.maxItems) return entries;
    return entries.map((entry) => convertValue(entry, isText, converters));
  };

  return applyDecorators(
    ApiProperty(property as ApiPropertyOptions),
    Transform(transform),
    ValidateIf((_input, value) => !(optional && value === undefined) && !(nullable && value === null)),
    ...(each ? [IsList(each, rule)] : []),
  );
}
