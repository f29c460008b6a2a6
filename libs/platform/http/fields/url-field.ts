import { applyDecorators } from '@nestjs/common';
import { isURL, Validate, ValidatorConstraint, type ValidatorConstraintInterface } from 'class-validator';
import { BaseField, type FieldOptions, mustBe } from './base-field.js';

export const MAX_URL_LENGTH = 2048;
export const HTTP_URL_RULE = `an http:// or https:// URL of at most ${MAX_URL_LENGTH} characters`;

const URL_OPTIONS = {
  protocols: ['http', 'https'],
  require_protocol: true,
  require_tld: false,
  allow_underscores: true,
  max_allowed_length: MAX_URL_LENGTH,
};

const BARE_HOST = /^(?=[\p{L}\p{N}-]+\.[\p{L}\p{N}.-]+(?:[/?#]|$))/u;

/** Stricter than `isURL`, which accepts some text on which `new URL` throws. */
export function isHttpUrl(value: unknown): boolean {
  return typeof value === 'string' && /^https?:\/\//i.test(value) && isURL(value, URL_OPTIONS) && URL.canParse(value);
}

@ValidatorConstraint({ name: 'isHttpUrl' })
class HttpUrlConstraint implements ValidatorConstraintInterface {
  validate(value: unknown): boolean {
    return isHttpUrl(value);
  }
}

export interface UrlFieldOptions extends FieldOptions {
  example: string;
  /** Reads `example.com` as `https://example.com`, for addresses that people type. */
  assumeHttps?: boolean;
}

export function UrlField(options: UrlFieldOptions): PropertyDecorator {
  const { example, assumeHttps } = options;
  const rule = mustBe(HTTP_URL_RULE, options);
  const normalise = (text: string) => (assumeHttps ? text.trim().replace(BARE_HOST, 'https://') : text.trim());
  return applyDecorators(
    BaseField({ type: 'string', format: 'uri', maxLength: MAX_URL_LENGTH, example }, rule, options, { normalise }),
    Validate(HttpUrlConstraint, rule),
  );
}
