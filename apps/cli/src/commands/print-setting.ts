import { type Definition, DEFINITIONS, loadSettings, readEnvironment, type Settings } from '#libs/platform/config';

/** For scripts, since a shell cannot read every `.env` file that Veza can. */
export function printSetting(written: string): void {
  const name = written.toUpperCase();
  const definition = (DEFINITIONS as Record<string, Definition | undefined>)[name];
  if (!definition) throw new Error(`${written} is not a setting.`);
  const environment = readEnvironment();
  const parsed: unknown = loadSettings(environment)[name as keyof Settings];
  const value = environment[name] ?? (typeof definition.default === 'string' ? definition.default : parsed);
  if (value === undefined) throw new Error(`${name} is not set.`);
  console.log(value);
}
