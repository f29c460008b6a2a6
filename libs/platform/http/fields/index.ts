export { BaseField, type FieldOptions, mustBe } from './base-field.js';
export { BooleanField } from './boolean-field.js';
export { DateField, DayField, parseTime } from './date-field.js';
export { EXAMPLE_ID, EXAMPLE_TIME } from './examples.js';
export { OptionalNestedField } from './nested-field.js';
export { NestedListField } from './nested-list-field.js';
export { IntField, NumberField } from './number-fields.js';
export { EnumField, StringField, UuidField } from './string-fields.js';
export { HTTP_URL_RULE, isHttpUrl, MAX_URL_LENGTH, UrlField } from './url-field.js';
