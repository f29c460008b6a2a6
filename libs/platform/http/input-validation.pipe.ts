import { type ArgumentMetadata, Injectable, type PipeTransform, type Type } from '@nestjs/common';
import { parseInput } from './parse-input.js';

const UNVALIDATED_TYPES = new Set<unknown>([undefined, Object, String, Buffer]);

/**
 * Validates every `@Body()` and `@Query()` against its class. It replaces Nest's `ValidationPipe`, which has one set of
 * options for both, and shares `parseInput` with multipart forms and the CLI, where no pipe runs.
 */
@Injectable()
export class InputValidationPipe implements PipeTransform {
  transform(value: unknown, { type, metatype }: ArgumentMetadata): unknown {
    if ((type !== 'body' && type !== 'query') || UNVALIDATED_TYPES.has(metatype)) return value;
    return parseInput(metatype as Type<object>, value ?? {}, type === 'body' ? 'json' : 'query');
  }
}
