import { stripeError } from './errors.js';

/** Form fields under their written names, such as `metadata[order]`. */
export type Form = Record<string, string | undefined>;

export interface List<Item> {
  object: 'list';
  data: Item[];
  has_more: boolean;
}

export function required(form: Form, name: string): string {
  const value = form[name];
  if (!value) throw stripeError(400, 'parameter_missing', `The parameter ${name} is required`);
  return value;
}

export function positiveInteger(form: Form, name: string): number {
  const value = required(form, name);
  if (/^[1-9]\d{0,14}$/.test(value)) return Number(value);
  throw stripeError(400, 'parameter_invalid_integer', `The parameter ${name} must be a whole number above zero`);
}

export function readMetadata(form: Form): Record<string, string> {
  const entries = Object.entries(form).flatMap(([name, value = '']) => {
    const key = /^metadata\[(.+)\]$/.exec(name)?.[1];
    return key === undefined ? [] : [[key, value] as const];
  });
  return Object.fromEntries(entries);
}

/** Newest first, ten at a time unless `limit` says otherwise. */
export function page<Item extends { id: string }>(oldestFirst: Item[], form: Form): List<Item> {
  const items = oldestFirst.toReversed();
  const limit = form.limit === undefined ? 10 : Math.min(positiveInteger(form, 'limit'), 100);
  const start = items.findIndex((item) => item.id === form.starting_after) + 1;
  return { object: 'list', data: items.slice(start, start + limit), has_more: items.length > start + limit };
}

export const unixTime = (): number => Math.floor(Date.now() / 1000);
