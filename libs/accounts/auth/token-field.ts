import { type FieldOptions, StringField } from '#libs/platform/http';

export function TokenField(options?: FieldOptions): PropertyDecorator {
  return StringField({ maxLength: 1024, example: 'Zk1xS2h0b3JkZXItZXhhbXBsZQ', ...options });
}
