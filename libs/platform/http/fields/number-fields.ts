import { applyDecorators } from '@nestjs/common';
import { IsInt, IsNumber, Max, Min } from 'class-validator';
import { BaseField, type FieldOptions, mustBe } from './base-field.js';

export interface NumberFieldOptions extends FieldOptions {
  min: number;
  max: number;
  example: number;
}

/** Plain decimals only: `Number` alone would also accept `0x10`, `1e3` and empty text. */
function fromText(text: string): number | string {
  return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
}

export function NumberField(options: NumberFieldOptions): PropertyDecorator {
  const { min, max, example } = options;
  const rule = mustBe(`a number from ${min} to ${max}`, options);
  return applyDecorators(
    BaseField({ type: 'number', minimum: min, maximum: max, example }, rule, options, { fromText }),
    IsNumber({}, rule),
    Min(min, rule),
    Max(max, rule),
  );
}

export function IntField(options: NumberFieldOptions): PropertyDecorator {
  const { min, max, example } = options;
  const rule = mustBe(`a whole number from ${min} to ${max}`, options);
  return applyDecorators(
    BaseField({ type: 'integer', minimum: min, maximum: max, example }, rule, options, { fromText }),
    IsInt(rule),
    Min(min, rule),
    Max(max, rule),
  );
}
