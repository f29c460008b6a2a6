import { join } from 'node:path';
import { type Definition, type Definitions, isDeployed, type ReadSetting } from './definition.js';
import { readEnvFile } from './env-file.js';
import { findIgnoredLines, findMisspeltSettings } from './ignored-settings.js';
import { SettingsError } from './settings-error.js';
import { DEFINITIONS, type Settings } from './settings.js';

export type Environment = Record<string, string | undefined>;

function withoutBlanks(source: Environment): Environment {
  const trimmed = Object.entries(source).map(([name, value]) => [name, value?.trim()] as const);
  return Object.fromEntries(trimmed.filter(([, value]) => value));
}

/** The process's environment overrides `.env.{APP_ENV}`, which overrides `.env`. A blank value counts as unset. */
export function readEnvironment(environment: Environment = process.env, folder = process.cwd()): Environment {
  const own = withoutBlanks(environment);
  const general = withoutBlanks(readEnvFile(join(folder, '.env')));
  const appEnv = (own.APP_ENV ?? general.APP_ENV ?? 'development').toLowerCase();
  return { ...general, ...withoutBlanks(readEnvFile(join(folder, `.env.${appEnv}`))), ...own };
}

/** Warnings about what was written as a setting and has no effect. */
export function findIgnoredSettings(environment: Environment = process.env, folder = process.cwd()): string[] {
  const appEnv = (readEnvironment(environment, folder).APP_ENV ?? 'development').toLowerCase();
  const inFiles = ['.env', `.env.${appEnv}`].flatMap((file) => findIgnoredLines(folder, file));
  return [...inFiles, ...findMisspeltSettings(environment)];
}

function parseSetting(name: string, definition: Definition, read: ReadSetting): { value?: unknown; problem?: string } {
  const written = read(name);
  if (written === undefined) {
    if (definition.required === true) return { problem: 'is required' };
    const reason = definition.required?.(read);
    return reason ? { problem: `is required because ${reason}` } : {};
  }
  const { data: value, error } = definition.format.safeParse(written);
  if (error) return { problem: error.issues.map((issue) => issue.message).join(' and ') };
  if (definition.developmentOnly && value === true && isDeployed(read)) {
    return { problem: 'is for development and test only: switch it off in staging and production' };
  }
  return { value };
}

/** Throws a SettingsError that lists every problem by name and quotes no value. */
export function loadSettings(environment: Environment = readEnvironment()): Settings {
  const definitions: Definitions = DEFINITIONS;
  const read: ReadSetting = (name) => {
    const fallback = definitions[name]?.default;
    return environment[name] ?? (typeof fallback === 'object' ? fallback.compute(read) : fallback);
  };
  const values: Record<string, unknown> = { isDeployed: isDeployed(read) };
  const problems: string[] = [];
  const inheritedProblems: string[] = [];
  for (const [name, definition] of Object.entries(definitions)) {
    const { value, problem } = parseSetting(name, definition, read);
    const inherited = environment[name] === undefined && read(name) !== undefined;
    if (problem) (inherited ? inheritedProblems : problems).push(`${name} ${problem}`);
    values[name] = value;
  }
  // A default copied from an invalid setting would only repeat that setting's error.
  if (problems.length + inheritedProblems.length > 0) {
    throw new SettingsError([
      ...(problems.length > 0 ? problems : inheritedProblems),
      ...findMisspeltSettings(environment),
    ]);
  }
  return Object.freeze(values) as unknown as Settings;
}
