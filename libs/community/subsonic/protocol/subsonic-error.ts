import type { Problem } from '#libs/platform/http';

const CODES = {
  generic: 0,
  missingParameter: 10,
  wrongCredentials: 40,
  conflictingLogins: 43,
  invalidKey: 44,
  forbidden: 50,
  notFound: 70,
};

type Kind = keyof typeof CODES;

const KIND_BY_STATUS: Partial<Record<number, Kind>> = { 403: 'forbidden', 404: 'notFound', 451: 'forbidden' };

/** A failure in the protocol's own terms, which apps expect with HTTP status 200. */
export class SubsonicError extends Error {
  readonly code: number;

  constructor(kind: Kind, message: string) {
    super(message);
    this.code = CODES[kind];
  }

  static from({ status, detail }: Problem): SubsonicError {
    return new SubsonicError(KIND_BY_STATUS[status] ?? 'generic', detail);
  }

  static notFound(subject: string): SubsonicError {
    return new SubsonicError('notFound', `No such ${subject}.`);
  }
}
