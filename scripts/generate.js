// Writes the files that are generated from the code. With --check it writes nothing, and fails if one is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { NestFactory } from '@nestjs/core';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { buildOpenApiDocument } from '../dist/apps/api/src/openapi/document.js';
import { ApiModule } from '../dist/apps/api/src/api.module.js';
import { ConfigModule, CURRENCIES, decimalsOf, loadSettings } from '../dist/libs/platform/config/index.js';
import { API_PREFIX } from '../dist/libs/platform/http/index.js';
import { envTemplate, settingsTables } from './settings-reference.js';

const MANUAL = 'docs/configuration.md';
const TABLES_MARK = '<!-- `npm run generate` writes the rest of this page. -->\n';

/** In preview mode Nest builds no provider, so nothing connects to anything. */
async function openApiDocument() {
  const settings = loadSettings({ DATABASE_URL: 'postgres://', JWT_SECRET: '-'.repeat(32) });
  const app = await NestFactory.create(
    { module: ApiModule, imports: [ConfigModule.forRoot(settings)] },
    { preview: true, logger: ['error'] },
  );
  return `${JSON.stringify(buildOpenApiDocument(app.setGlobalPrefix(API_PREFIX)), null, 2)}\n`;
}

async function clientTypes(document) {
  const nodes = await openapiTypescript(document, {
    // A field with a default may be left out of a request.
    defaultNonNullable: false,
    transform: (schema) => (schema.format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined),
  });
  return `// Written by \`npm run generate\` from openapi.json.\n\n${astToString(nodes)}`;
}

function clientCurrencies() {
  const unusual = CURRENCIES.filter((code) => decimalsOf(code) !== 2).map((code) => [code, decimalsOf(code)]);
  return `// Written by \`npm run generate\`.

/** The currencies in which a product can be priced, unless PRODUCT_CURRENCIES allows fewer. */
export const CURRENCIES: readonly string[] = ${JSON.stringify(CURRENCIES)};

export const UNUSUAL_DECIMALS: Partial<Record<string, number>> = ${JSON.stringify(Object.fromEntries(unusual))};
`;
}

async function configurationPage() {
  const [prose] = readFileSync(MANUAL, 'utf8').split(TABLES_MARK);
  return format(`${prose}${TABLES_MARK}\n${settingsTables()}`, { ...(await resolveConfig(MANUAL)), filepath: MANUAL });
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const document = await openApiDocument();
const outdated = Object.entries({
  'openapi.json': document,
  'client/schema.generated.ts': await clientTypes(document),
  'client/currencies.generated.ts': clientCurrencies(),
  '.env.template': envTemplate(),
  [MANUAL]: await configurationPage(),
}).filter(([path, text]) => !existsSync(path) || readFileSync(path, 'utf8') !== text);

for (const [path, text] of outdated) {
  if (process.argv.includes('--check')) {
    console.error(`${path} is out of date: run \`npm run generate\`.`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, text);
    console.log(`Wrote ${path}`);
  }
}
