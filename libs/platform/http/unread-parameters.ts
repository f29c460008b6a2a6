import type { ExecutionContext } from '@nestjs/common';
import type { Request, Response } from 'express';
import { looseName } from './field-names.js';
import { Problem } from './problem.js';
import { inputsOf } from './route-inputs.js';

/** Express drops what follows the thousandth in silence. */
const MAX_PARAMETERS = 200;
const MAX_NAMES_REPORTED = 20;
const MAX_NAME_LENGTH = 40;
/** Proxies allow about 4 KiB for all of a response's headers. */
const MAX_HEADER_LENGTH = 1000;

/** Adds to `Veza-Ignored-Parameters`. The names are percent-encoded, so any text is safe. */
export function reportIgnored(response: Response, names: string[]): void {
  let header = response.get('Veza-Ignored-Parameters') ?? '';
  for (const name of names.filter(Boolean).slice(0, MAX_NAMES_REPORTED)) {
    const encoded = encodeURIComponent(name.slice(0, MAX_NAME_LENGTH).toWellFormed());
    if (header.length + encoded.length < MAX_HEADER_LENGTH) header += header ? `, ${encoded}` : encoded;
  }
  if (header) response.set('Veza-Ignored-Parameters', header);
}

/** Refuses a query parameter that was meant for the body, and reports the others that the route does not read. */
export function checkUnreadParameters(context: ExecutionContext, request: Request, response: Response): void {
  if (request.url.split('&', MAX_PARAMETERS + 1).length > MAX_PARAMETERS) {
    throw Problem.invalid({ field: 'query', message: `must have at most ${MAX_PARAMETERS} parameters` });
  }
  const { query, body } = inputsOf(context);
  const unread = Object.keys(request.query).filter((name) => !query.includes(name));
  if (unread.length === 0) return;
  const meant = new Set(unread.map(looseName));
  const misplaced = [...new Set(body)].filter((field) => meant.has(looseName(field)));
  if (misplaced.length > 0) {
    throw Problem.invalid(
      ...misplaced.map((field) => ({
        field,
        message: 'is a field, not a query parameter: send it with the other fields',
      })),
    );
  }
  reportIgnored(response, unread);
}
