import { json, HttpError } from '../http/route.js';

export function stripeError(status: number, code: string | undefined, message: string, type?: string): HttpError {
  const error = { type: type ?? (status >= 500 ? 'api_error' : 'invalid_request_error'), code, message };
  return new HttpError(json(status, { error }));
}

export function invalidParameter(param: string, message: string): HttpError {
  return new HttpError(json(400, { error: { type: 'invalid_request_error', param, message } }));
}

/** 404 for an id in the path, 400 for one in a parameter. */
export function noSuch(what: string, id: string, status = 404): HttpError {
  return stripeError(status, 'resource_missing', `No such ${what}: '${id}'`);
}
