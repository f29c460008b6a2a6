import { applyDecorators } from '@nestjs/common';
import { IsBoolean } from 'class-validator';
import { BaseField, type FieldOptions, mustBe } from './base-field.js';

export interface BooleanFieldOptions extends FieldOptions {
  /** Defaults to true. */
  example?: boolean;
}

function fromText(text: string): boolean | string {
  if (/^(true|1|on|yes)$/i.test(text)) return true;
  if (/^(false|0|off|no)$/i.test(text)) return false;
  return text;
}

export function BooleanField(options: BooleanFieldOptions = {}): PropertyDecorator {
  const { example = true } = options;
  const rule = mustBe('true or false', options);
  return applyDecorators(BaseField({ type: 'boolean', example }, rule, options, { fromText }), IsBoolean(rule));
}
