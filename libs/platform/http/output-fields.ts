import { ApiProperty } from '@nestjs/swagger';
import { EXAMPLE_ID, EXAMPLE_TIME } from './fields/examples.js';

// `@ApiProperty` shorthands for the properties of view classes.

interface Options {
  description?: string;
  nullable?: boolean;
  required?: boolean;
}

export function ApiId(options?: Options): PropertyDecorator {
  return ApiProperty({ type: String, format: 'uuid', example: EXAMPLE_ID, ...options });
}

export function ApiTime(options?: Options): PropertyDecorator {
  return ApiProperty({ type: String, format: 'date-time', example: EXAMPLE_TIME, ...options });
}

export function ApiText(example: string, options?: Options): PropertyDecorator {
  return ApiProperty({ type: String, example, ...options });
}

export function ApiInteger(example: number, options?: Options): PropertyDecorator {
  return ApiProperty({ type: 'integer', example, ...options });
}

export function ApiChoice(choices: readonly string[], options?: Options): PropertyDecorator {
  return ApiProperty({ type: String, enum: [...choices], example: choices[0], ...options });
}
