import { z, type ZodType } from 'zod';

type Format<Value> = ZodType<Value, string>;

/** The message never quotes the value, which may be a secret. */
export function format<Value>(expected: string, parse: (text: string) => Value | undefined): Format<Value> {
  return z.string().transform((text, context) => {
    const value = parse(text);
    if (value !== undefined) return value;
    context.addIssue({ code: 'custom', message: `must be ${expected}` });
    return z.NEVER;
  });
}

export const text: Format<string> = z.string();

export const flag: Format<boolean> = z.stringbool({ error: 'must be true or false' });

export const email: Format<string> = z.email({ error: 'must be an email address' });

export function secret(minLength: number): Format<string> {
  return z.string().min(minLength, { error: `must have ${minLength} characters or more` });
}

export function integer(min: number, max: number): Format<number> {
  return format(`a whole number from ${min} to ${max}`, (value) =>
    /^\d+$/.test(value) && Number(value) >= min && Number(value) <= max ? Number(value) : undefined,
  );
}

export const fraction: Format<number> = format('a number from 0 to 1', (value) =>
  /^\d*\.?\d+$/.test(value) && Number(value) <= 1 ? Number(value) : undefined,
);

export function oneOf<const Choice extends string>(...choices: Choice[]): Format<Choice> {
  return format(`one of ${choices.join(', ')}`, (value) => choices.find((choice) => choice === value.toLowerCase()));
}

/** Trailing slashes are dropped, so that a path can be appended. */
export function url(...schemes: string[]): Format<string> {
  return format(`a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}`, (value) =>
    URL.canParse(value) && schemes.some((scheme) => value.toLowerCase().startsWith(`${scheme}://`))
      ? value.replace(/(?<=[^/:])\/+$/, '')
      : undefined,
  );
}

export const httpUrl = url('http', 'https');

/** Only the scheme is checked: libpq allows URLs that `URL` refuses, such as `postgres://veza@/veza?host=/run`. */
export const postgresUrl: Format<string> = format('a URL that starts with postgres:// or postgresql://', (value) =>
  /^postgres(ql)?:\/\//i.test(value) ? value.replace(/(?<=[^/:=])\/+$/, '') : undefined,
);

export function splitList(value: string): string[] {
  return value
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** Milliseconds, or undefined for text that is no duration. */
export function parseDuration(value: string): number | undefined {
  const compact = value.toLowerCase().replaceAll(' ', '');
  if (compact === '0') return 0;
  if (!/^(\d+(\.\d+)?(ms|s|m|h|d))+$/.test(compact)) return undefined;
  const parts = [...compact.matchAll(/([\d.]+)(ms|s|m|h|d)/g)];
  return Math.round(parts.reduce((sum, [, count, unit = '']) => sum + Number(count) * (MILLISECONDS[unit] ?? 0), 0));
}

/** In milliseconds; zero is allowed. */
export const duration: Format<number> = format('a duration such as 500ms, 5s, 1m30s or 14d', parseDuration);

/** In milliseconds, for values that feed a timer: Node fires one of over 24.8 days at once. */
export const timeout: Format<number> = format('a duration from 1ms to 24d, such as 500ms, 5s or 1m30s', (value) => {
  const milliseconds = parseDuration(value);
  return milliseconds && milliseconds <= 24 * 86_400_000 ? milliseconds : undefined;
});

export const byteSize: Format<number> = format('a size such as 1048576, 500MB or 2GiB', (value) => {
  const [, count, prefix = '', binary] = /^(\d+(?:\.\d+)?) *(?:([kmgt])(i)?)?b?$/.exec(value.toLowerCase()) ?? [];
  const bytes = Math.round(Number(count) * (binary ? 1024 : 1000) ** (prefix ? 'kmgt'.indexOf(prefix) + 1 : 0));
  return bytes > 0 && Number.isSafeInteger(bytes) ? bytes : undefined;
});
