import 'reflect-metadata';
import { describe, expect, it } from '@jest/globals';
import { type InputSource, parseInput } from '../parse-input.js';
import { Problem } from '../problem.js';
import {
  BooleanField,
  DateField,
  EnumField,
  IntField,
  NestedListField,
  NumberField,
  StringField,
  UrlField,
  UuidField,
} from './index.js';

// Neither its version nor its variant is one that RFC 9562 defines.
const ID = '3f2b8c1e-5d47-0a9b-0e16-0c7d2a94b6f3';

class Item {
  @UuidField() id!: string;
}

class Basket {
  @NestedListField(Item, { minItems: 1, maxItems: 2 }) items!: Item[];
}

class Sample {
  @StringField({ maxLength: 4, example: 'a', optional: true }) name?: string;
  @StringField({ maxLength: 4, example: 'a', optional: true, verbatim: true }) secret?: string;
  @StringField({ maxLength: 4, example: 'a', optional: true, nullable: true }) note?: string | null;
  @IntField({ min: 1, max: 9, example: 1, optional: true }) count?: number;
  @NumberField({ min: 0, max: 1, example: 1, optional: true }) share?: number;
  @BooleanField({ optional: true }) flag?: boolean;
  @EnumField(['red', 'blue'], { optional: true, each: { maxItems: 2 } }) colours?: string[];
  @UuidField({ optional: true }) id?: string;
  @DateField({ optional: true }) at?: Date;
  @UrlField({ example: 'https://example.com', optional: true, assumeHttps: true }) site?: string;
}

function errorsOf(type: new () => object, plain: object, source: InputSource = 'json') {
  try {
    parseInput(type, plain, source);
    return [];
  } catch (error) {
    if (error instanceof Problem) return error.options.errors;
    throw error;
  }
}

describe('input fields', () => {
  it.each<[keyof Sample, InputSource, unknown, unknown]>([
    ['name', 'json', ' e\u0301 ', '\u00e9'],
    ['name', 'json', '😀😀\n😀', '😀😀\n😀'],
    ['name', 'json', null, undefined],
    ['name', 'form', '', undefined],
    ['secret', 'json', ' a ', ' a '],
    ['note', 'json', ' ', null],
    ['count', 'query', ' 7 ', 7],
    ['share', 'query', '0.5', 0.5],
    ['flag', 'form', 'OFF', false],
    ['colours', 'query', 'Red, blue,', ['red', 'blue']],
    ['id', 'json', ID.toUpperCase(), ID],
    ['at', 'query', '2027-01-15T10:30:00 01:00', new Date('2027-01-15T09:30:00Z')],
    ['site', 'json', 'example.com/a', 'https://example.com/a'],
  ])('converts %s from %s: %j', (field, source, value, expected) => {
    expect(parseInput(Sample, { [field]: value }, source)[field]).toEqual(expected);
  });

  const LIST = 'must be a list of 0 to 2 entries, each one of red, blue';
  const TIME = 'must be an RFC 3339 time with its zone, such as 2027-01-15T09:30:00.000Z';

  it.each<[keyof Sample, unknown, string]>([
    ['name', ' ', 'must be text of 1 to 4 characters'],
    ['name', ['a'], 'must be text of 1 to 4 characters'],
    ['name', '\u2764\ufe0f'.repeat(3), 'must be text of 1 to 4 characters'],
    ['count', '7', 'must be a whole number from 1 to 9'],
    ['count', 1.5, 'must be a whole number from 1 to 9'],
    ['count', 10, 'must be a whole number from 1 to 9'],
    ['share', NaN, 'must be a number from 0 to 1'],
    ['flag', 'true', 'must be true or false'],
    ['colours', 'red', LIST],
    ['colours', ['red', 'green'], LIST],
    ['colours', ['red', 'red', 'red'], LIST],
    ['id', 'abc', 'must be a UUID'],
    ['at', '2027-02-30', TIME],
    ['at', '2027-01-15T09:30:00', TIME],
    ['at', '9999-12-31T23:59:59-01:00', TIME],
    ['site', 'ftp://example.com', 'must be an http:// or https:// URL of at most 2048 characters'],
  ])('reports one error for %s: %j', (field, value, message) => {
    expect(errorsOf(Sample, { [field]: value })).toEqual([{ field, message }]);
  });

  it.each<[unknown, string, string]>([
    [null, 'items', 'is required'],
    [[[]], 'items', 'must be a list of 1 to 2 entries, each an object'],
    [[{ id: ID }, {}], 'items.1.id', 'is required'],
    [[{ id: ID, extra: 1 }], 'items.0.extra', 'is not a known field'],
  ])('names the path of an error in a nested list: %j', (items, field, message) => {
    expect(errorsOf(Basket, { items })).toEqual([{ field, message }]);
  });
});
