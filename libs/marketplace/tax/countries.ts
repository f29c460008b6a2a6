import { applyDecorators } from '@nestjs/common';
import { isISO31661Alpha2, ValidateBy } from 'class-validator';
import { BaseField, mustBe, Problem } from '#libs/platform/http';

/** The EU writes these for the United Kingdom and Greece, and so do many people. */
const OTHER_CODES: Record<string, string | undefined> = { UK: 'GB', EL: 'GR' };

/** Kosovo has a code that is in general use, though not in ISO 3166-1. */
const isCountryCode = (code: string): boolean => /^[A-Z]{2}$/.test(code) && (code === 'XK' || isISO31661Alpha2(code));

/** The ISO 3166-1 code for two letters in any case, or undefined if they name no country. */
export function toCountryCode(text: string): string | undefined {
  const letters = text.trim().toUpperCase();
  const code = OTHER_CODES[letters] ?? letters;
  return isCountryCode(code) ? code : undefined;
}

const EXPECTED = 'the two-letter code of a country (ISO 3166-1), such as DE or GB';
const COUNTRY_RULE = mustBe(EXPECTED);

/** For a path parameter. */
export function parseCountry(text: string): string {
  const code = toCountryCode(text);
  if (code === undefined) throw Problem.invalid({ field: 'country', message: `must be ${EXPECTED}` });
  return code;
}

export function CountryField(): PropertyDecorator {
  const description = 'ISO 3166-1, in any letter case. `UK` is read as `GB`, and `EL` as `GR`.';
  const validate = (value: unknown) => typeof value === 'string' && isCountryCode(value);
  return applyDecorators(
    BaseField(
      { type: 'string', minLength: 2, maxLength: 2, example: 'DE' },
      COUNTRY_RULE,
      { description },
      { normalise: (text) => toCountryCode(text) ?? text },
    ),
    ValidateBy({ name: 'isCountryCode', validator: { validate } }, COUNTRY_RULE),
  );
}
