import { applyDecorators, type Type as Class } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Transform, Type } from 'class-transformer';
import { IsInstance, ValidateNested } from 'class-validator';
import { IsList, type ListSize, mustBe } from './base-field.js';

/** A required list of objects, each validated against the input class `type`. */
export function NestedListField(type: Class, size: ListSize): PropertyDecorator {
  const rule = mustBe('an object', { each: size });
  return applyDecorators(
    ApiProperty({ type: [type], minItems: size.minItems ?? 0, maxItems: size.maxItems, required: true }),
    Type(() => type),
    // Null is reported as a missing field, as it is for every other required field.
    Transform(({ value }): unknown => value ?? undefined),
    IsList(size, rule),
    IsInstance(type, rule),
    ValidateNested({ each: true }),
  );
}
