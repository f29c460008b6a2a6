import { applyDecorators, type Type as Class } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Transform, Type } from 'class-transformer';
import { IsInstance, IsOptional, ValidateNested } from 'class-validator';
import { mustBe } from './base-field.js';

/** An object that is validated against the input class `type`. Null counts as left out. */
export function OptionalNestedField(type: Class, description: string): PropertyDecorator {
  return applyDecorators(
    ApiProperty({ type, description, required: false }),
    Type(() => type),
    Transform(({ value }): unknown => value ?? undefined),
    IsOptional(),
    IsInstance(type, mustBe('an object')),
    ValidateNested(),
  );
}
