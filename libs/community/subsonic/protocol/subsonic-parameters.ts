import { createParamDecorator } from '@nestjs/common';
import type { Request } from 'express';
import { isUuid } from '#libs/platform/http';
import { SubsonicError } from './subsonic-error.js';

const MAX_TEXT_LENGTH = 5000;
/** As many as a playlist holds. */
const MAX_REPEATS = 2000;
const WHOLE_NUMBER = /^\d{1,9}$/;

const invalid = (name: string, rule: string): SubsonicError =>
  new SubsonicError('generic', `The parameter ${name} ${rule}.`);

function toInteger(name: string, text: string): number {
  if (!WHOLE_NUMBER.test(text)) throw invalid(name, 'must be a whole number from 0 to 999999999');
  return Number(text);
}

function toUuid(subject: string, text: string): string {
  if (!isUuid(text)) throw SubsonicError.notFound(subject);
  return text.toLowerCase();
}

/** The parameters of the query and of a posted form together. Apps add many of their own, which are ignored. */
export class SubsonicParameters {
  private readonly values: URLSearchParams;

  constructor({ url, body }: Pick<Request, 'url' | 'body'>) {
    const form = Buffer.isBuffer(body) ? body.toString() : '';
    this.values = new URLSearchParams(`${/\?(.*)/.exec(url)?.[1] ?? ''}&${form}`);
  }

  /** Never throws, so that any error can be sent in the format asked for. */
  get wantsJson(): boolean {
    return this.values.get('f') === 'json';
  }

  all(name: string): string[] {
    const values = this.values.getAll(name);
    if (values.length > MAX_REPEATS) throw invalid(name, `may be given at most ${MAX_REPEATS} times`);
    if (values.some((value) => value.length > MAX_TEXT_LENGTH)) {
      throw invalid(name, `must have at most ${MAX_TEXT_LENGTH} characters`);
    }
    if (values.some((value) => value.includes('\0'))) throw invalid(name, 'must not contain a NUL character');
    return values;
  }

  /** An empty value counts as none. */
  optional(name: string): string | undefined {
    return this.all(name).find((value) => value !== '');
  }

  required(name: string): string {
    const value = this.optional(name);
    if (value === undefined) throw new SubsonicError('missingParameter', `The parameter ${name} is required.`);
    return value;
  }

  integer(name: string, fallback?: number): number {
    if (fallback !== undefined && this.optional(name) === undefined) return fallback;
    return toInteger(name, this.required(name));
  }

  integers(name: string): number[] {
    return this.all(name).map((value) => toInteger(name, value));
  }

  boolean(name: string): boolean | undefined {
    const value = this.optional(name)?.toLowerCase();
    if (value === undefined) return undefined;
    if (value !== 'true' && value !== 'false') throw invalid(name, 'must be true or false');
    return value === 'true';
  }

  uuid(name: string, subject: string): string {
    return toUuid(subject, this.required(name));
  }

  uuids(name: string, subject: string): string[] {
    return [...new Set(this.all(name).flatMap((value) => (value ? toUuid(subject, value) : [])))];
  }
}

export const SubsonicParams = createParamDecorator(
  (_data, context) => new SubsonicParameters(context.switchToHttp().getRequest<Request>()),
);
