import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { SettingsError } from './settings-error.js';

function decode(bytes: Buffer): string {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes);
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder().decode(bytes);
}

function unquote(value: string): string | undefined {
  if (!/^["'`]/.test(value)) return value.replace(/\s+#.*$/, '').trim();
  return /^(["'`])(.*?)\1\s*(#.*)?$/.exec(value)?.[2];
}

export interface EnvLine {
  name: string;
  value: string;
  /** Counts from 1. */
  number: number;
}

/** Unlike the usual parsers, this one names a line that it cannot read instead of skipping it. */
export function readEnvLines(path: string): EnvLine[] {
  if (!existsSync(path) || !statSync(path).isFile()) return [];
  const lines: EnvLine[] = [];
  const problems: string[] = [];
  decode(readFileSync(path))
    .split(/\r\n|\r|\n/)
    .forEach((rawLine, index) => {
      const line = rawLine.trim();
      if (line === '' || line.startsWith('#')) return;
      const where = `${basename(path)} line ${index + 1}`;
      const [, name, written = ''] = /^(?:export\s+)?([A-Za-z_][\w.-]*)\s*=(.*)$/.exec(line) ?? [];
      const value = /^\s+#/.test(written) ? '' : unquote(written.trim());
      if (name === undefined) problems.push(`${where} is not of the form NAME=value`);
      else if (value === undefined) problems.push(`${where} opens a quote that does not close at the end of the value`);
      else if (value.includes('\uFFFD')) problems.push(`${where} is not UTF-8: save the file as UTF-8`);
      else lines.push({ name, value, number: index + 1 });
    });
  if (problems.length > 0) throw new SettingsError(problems);
  return lines;
}

export function readEnvFile(path: string): Record<string, string> {
  return Object.fromEntries(readEnvLines(path).map(({ name, value }) => [name, value]));
}
