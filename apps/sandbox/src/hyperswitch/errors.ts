import type { ZodType } from 'zod';
import { json, HttpError } from '../http/route.js';

export function hyperswitchError(status: number, code: string, message: string): HttpError {
  const type = code.startsWith('CE') ? 'connector' : code === 'HE_00' ? 'api' : 'invalid_request';
  return new HttpError(json(status, { error: { type, message, code } }));
}

export const notFound = (what: string): HttpError => hyperswitchError(404, 'HE_02', `There is no such ${what}`);

export const duplicate = (field: string): HttpError =>
  hyperswitchError(400, 'HE_01', `This ${field} is already in use`);

export const invalidValue = (message: string): HttpError => hyperswitchError(422, 'IR_05', message);

export const wrongState = (status: string): HttpError =>
  hyperswitchError(400, 'IR_14', `This cannot be done with a payment whose status is ${status}`);

export function deserialize<Value>(schema: ZodType<Value>, input: unknown): Value {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const problems = result.error.issues.map((issue) => [...issue.path, issue.message].join(': '));
  throw hyperswitchError(400, 'IR_06', problems.join('; '));
}
