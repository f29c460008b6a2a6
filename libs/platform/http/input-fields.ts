import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import { isISO8601, ValidateBy, ValidateIf } from 'class-validator';
import { EXAMPLE_ID, EXAMPLE_TIME } from './fields/examples.js';
import { FROM_TEXT } from './parse-input.js';
import { isUuid } from './uuid.js';

interface FieldOptions {
  description?: string;
  /** It may be left out; null then means the same. */
  optional?: boolean;
  /** With `optional`, null is a value of its own: it clears the field. For text, blank means null. */
  nullable?: boolean;
}

export const CLEARABLE: FieldOptions = { optional: true, nullable: true };

/** One description serves validation, conversion and the OpenAPI document, so that they cannot disagree. */
export interface Kind {
  schema: Record<string, unknown>;
  /** Completes "must be ...". */
  expected: string;
  accepts: (value: unknown) => boolean;
  /** Tidies a string from any source. */
  normalise?: (text: string) => unknown;
  /** Converts a string from a query or a form. */
  fromText?: (text: string) => unknown;
}

function convert(kind: Kind, value: unknown, isText: boolean): unknown {
  if (typeof value !== 'string') return value;
  if (isText && kind.fromText) return kind.fromText(value.trim());
  return kind.normalise ? kind.normalise(value) : value;
}

/** @deprecated Use the shorthands in `fields/`: `StringField`, `IntField`, `EnumField` and the others. */
export function Field(kind: Kind, options: FieldOptions = {}, convertValue = convert): PropertyDecorator {
  const { optional = false, nullable } = options;
  const blankClears = nullable && kind.schema.type === 'string';
  const { description = blankClears ? 'Null or blank clears it.' : undefined } = options;
  return applyDecorators(
    ApiProperty({ ...kind.schema, description, required: !optional, nullable }),
    Transform(({ value, options: { groups } }) => {
      const isText = groups?.includes(FROM_TEXT) ?? false;
      // A form sends the inputs that were left blank.
      if (isText && optional && value === '') return undefined;
      if (blankClears && typeof value === 'string' && value.trim() === '') return null;
      return value === null && !nullable ? undefined : convertValue(kind, value, isText);
    }),
    ValidateIf((_input, value) => !(optional && value === undefined) && !(nullable && value === null)),
    ValidateBy({
      name: 'kind',
      validator: { validate: kind.accepts, defaultMessage: () => `must be ${kind.expected}` },
    }),
  );
}

interface TextOptions {
  max: number;
  /** 1 unless given. */
  min?: number;
  example: string;
  pattern?: { matches: RegExp; expected: string };
  /** For passwords and tokens, which are neither trimmed nor normalised. */
  verbatim?: boolean;
}

export function text({ max, min = 1, example, pattern, verbatim }: TextOptions): Kind {
  const length = min > 0 ? `${min} to ${max}` : `at most ${max}`;
  return {
    schema: { type: 'string', minLength: min, maxLength: max, example },
    expected: `text of ${length} characters${pattern ? `, ${pattern.expected}` : ''}`,
    accepts: (value) => {
      if (typeof value !== 'string' || value.length > max * 2) return false;
      const characters = Array.from(value).length;
      return characters >= min && characters <= max && (pattern?.matches.test(value) ?? true);
    },
    normalise: verbatim ? undefined : (value) => value.trim().normalize('NFC'),
  };
}

interface Range {
  min: number;
  max: number;
  example: number;
}

export function decimal({ min, max, example }: Range): Kind {
  return {
    schema: { type: 'number', minimum: min, maximum: max, example },
    expected: `a number from ${min} to ${max}`,
    accepts: (value) => typeof value === 'number' && value >= min && value <= max,
    fromText: (value) => (/^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value),
  };
}

export function integer(range: Range): Kind {
  const base = decimal(range);
  return {
    ...base,
    schema: { ...base.schema, type: 'integer' },
    expected: `a whole number from ${range.min} to ${range.max}`,
    accepts: (value) => Number.isInteger(value) && base.accepts(value),
  };
}

export function boolean(example = true): Kind {
  return {
    schema: { type: 'boolean', example },
    expected: 'true or false',
    accepts: (value) => typeof value === 'boolean',
    fromText: (value) => (/^(true|1|on|yes)$/i.test(value) ? true : /^(false|0|off|no)$/i.test(value) ? false : value),
  };
}

export function oneOf(choices: readonly string[]): Kind {
  return {
    schema: { type: 'string', enum: [...choices], example: choices[0] },
    expected: `one of ${choices.join(', ')}`,
    accepts: (value) => choices.includes(value as string),
    normalise: (value) => choices.find((choice) => choice.toLowerCase() === value.trim().toLowerCase()) ?? value,
  };
}

export function uuid(): Kind {
  return {
    schema: { type: 'string', format: 'uuid', example: EXAMPLE_ID },
    expected: 'a UUID',
    accepts: isUuid,
    normalise: (value) => value.trim().toLowerCase(),
  };
}

const RFC_3339 = /^[1-9]\d{3}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/;

/** Gives a Date. A time of day needs its zone; a bare date is midnight UTC. */
export function time(): Kind {
  return {
    schema: { type: 'string', format: 'date-time', example: EXAMPLE_TIME },
    expected: `an RFC 3339 time with its zone, such as ${EXAMPLE_TIME}`,
    accepts: (value) => value instanceof Date && value.getUTCFullYear() <= 9999,
    normalise: (value) => {
      // An unescaped + in a query arrives as a space.
      const written = value
        .trim()
        .toUpperCase()
        .replace(/(?<=:\d\d(\.\d+)?) (?=\d\d:\d\d$)/, '+');
      return RFC_3339.test(written) && isISO8601(written, { strict: true }) ? new Date(written) : value;
    },
  };
}

interface ListOptions extends FieldOptions {
  min?: number;
  max: number;
}

function listOf(item: Kind, { min = 0, max }: ListOptions): Kind {
  const { example, ...items } = item.schema;
  return {
    schema: {
      type: 'array',
      items,
      minItems: min,
      maxItems: max,
      example: example === undefined ? undefined : [example],
    },
    expected: `a list of ${min} to ${max} entries, each ${item.expected}`,
    accepts: (value) => Array.isArray(value) && value.length >= min && value.length <= max && value.every(item.accepts),
  };
}

/** @deprecated Use a shorthand in `fields/` with its `each` option. */
export function ListField(item: Kind, options: ListOptions): PropertyDecorator {
  return Field(listOf(item, options), options, (_list, value, isText) => {
    const entries: unknown = isText
      ? [value]
          .flat()
          .flatMap((entry) => (typeof entry === 'string' ? entry.split(',').filter((part) => part.trim()) : [entry]))
      : value;
    return Array.isArray(entries) ? entries.map((entry) => convert(item, entry, isText)) : entries;
  });
}
