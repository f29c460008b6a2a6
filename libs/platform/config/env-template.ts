import type { Definition, Definitions } from './definition.js';
import { SETTING_GROUPS } from './settings.js';

export function meaningOf({ about, required, developmentOnly, recommended }: Definition): string {
  const notes = [
    required === true && 'Required, but `npm start` supplies one.',
    developmentOnly && 'Development and test only.',
    recommended && `Recommended: \`${recommended.value}\`.`,
  ];
  return [about, ...notes].filter(Boolean).join(' ');
}

function quote(name: string, value: string): string {
  if (/^[\w@%+=:,./-]*$/.test(value)) return value;
  const mark = ["'", '"', '`'].find((candidate) => !value.includes(candidate));
  if (!mark || /[\r\n]/.test(value)) throw new Error(`${name} cannot be written on one line of a .env file.`);
  return `${mark}${value}${mark}`;
}

function entry(name: string, definition: Definition, value: string | undefined): string {
  const { default: fallback = '' } = definition;
  const comment = meaningOf(definition) + (typeof fallback === 'string' ? '' : ` Default: ${fallback.about}.`);
  const lines = (comment.match(/\S.{0,115}(?=\s|$)/g) ?? []).map((line) => `# ${line}`);
  const unset = `#${name}=${typeof fallback === 'string' ? fallback : ''}`;
  return [...lines, value === undefined ? unset : `${name}=${quote(name, value)}`].join('\n');
}

/** A `.env` file that explains every setting. Those without a value are commented out, with their default. */
export function renderEnvFile(head: string, values: Record<string, string | undefined> = {}): string {
  const sections = Object.entries<Definitions>(SETTING_GROUPS).flatMap(([group, definitions]) => [
    `### ${group.charAt(0).toUpperCase()}${group.slice(1)}`,
    ...Object.entries(definitions).map(([name, definition]) => entry(name, definition, values[name])),
  ]);
  return `${[head, ...sections].join('\n\n')}\n`;
}
