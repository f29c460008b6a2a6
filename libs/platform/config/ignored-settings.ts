import { join } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { readEnvLines } from './env-file.js';
import { DEFINITIONS } from './settings.js';

const NAMES = Object.keys(DEFINITIONS);

function settingMeant(written: string): string | undefined {
  const name = written.toUpperCase().replace(/[.-]/g, '_');
  // With the prefix only an exact name counts: Kubernetes sets VEZA_API_PORT for the Service.
  if (name.startsWith('VEZA_')) return NAMES.find((known) => name === `VEZA_${known}`);
  // Short names are near each other by chance.
  const tolerance = name.length < 12 ? 1 : 2;
  const nearest = NAMES.reduce((best, other) => (distance(name, other) < distance(name, best) ? other : best));
  return distance(name, nearest) <= tolerance ? nearest : undefined;
}

/** An environment holds other programs' variables too, so only a name that is nearly a setting's is reported. */
export function findMisspeltSettings(environment: Record<string, string | undefined>): string[] {
  return Object.entries(environment).flatMap(([name, value]) => {
    const meant = value && !NAMES.includes(name) && settingMeant(name);
    return meant ? [`${name} is not a setting and is ignored. Did you mean ${meant}?`] : [];
  });
}

/** One sentence for each line of the file that has no effect. It quotes no value. */
export function findIgnoredLines(folder: string, file: string): string[] {
  const lines = readEnvLines(join(folder, file));
  return lines.flatMap(({ name, value, number }) => {
    if (value === '') return [];
    const where = `${file} line ${number}`;
    if (!NAMES.includes(name)) {
      return `${where}: ${findMisspeltSettings({ [name]: value })[0] ?? `${name} is not a setting and is ignored.`}`;
    }
    const last = lines.findLast((line) => line.name === name);
    return last && last.value !== value
      ? `${where}: ${name} is ignored, because line ${last.number} sets it again.`
      : [];
  });
}
