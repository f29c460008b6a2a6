// Renders the settings' definitions as .env.template and as the tables of the configuration page.
import { meaningOf, renderEnvFile, SETTING_GROUPS } from '../dist/libs/platform/config/index.js';

const TEMPLATE_HEAD = `# Copy this file to .env and uncomment what you want to change. \`npm start\` needs none of it.
# Settings come from the environment, then .env.{APP_ENV}, then .env. A blank value counts as unset.
# Written by \`npm run generate\`.`;

const groups = Object.entries(SETTING_GROUPS).map(([name, definitions]) => ({
  title: name[0].toUpperCase() + name.slice(1),
  settings: Object.entries(definitions),
}));

function tableRow([name, definition]) {
  const fallback = definition.default?.about ?? (definition.default ? `\`${definition.default}\`` : '');
  const cells = [`\`${name}\``, fallback, meaningOf(definition)];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

export function envTemplate() {
  return renderEnvFile(TEMPLATE_HEAD);
}

export function settingsTables() {
  const head = '| Setting | Default | Meaning |\n|---|---|---|';
  return groups
    .map(({ title, settings }) => `## ${title}\n\n${head}\n${settings.map(tableRow).join('\n')}\n`)
    .join('\n');
}
