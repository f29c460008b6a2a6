import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Ajv } from 'ajv';
import formats from 'ajv-formats';
import { validateXML } from 'xmllint-wasm';

/** The protocol's schemas are not part of the project: a folder with `openapi/` and the XSD of version 1.16.0. */
export const SCHEMAS = process.env.TEST_SUBSONIC_SCHEMAS;

/** The XSD is older than OpenSubsonic, which adds these to the root. */
const NEWER_ATTRIBUTES = / type="veza" serverVersion="[^"]+" openSubsonic="true"/;

export async function xmlErrors(documents: Record<string, string>) {
  const schema = readFileSync(join(SCHEMAS!, 'subsonic-rest-api-1.16.0.xsd'), 'utf8');
  const xml = Object.entries(documents).map(([name, text]) => ({
    fileName: `${name}.xml`,
    contents: text.replace(NEWER_ATTRIBUTES, ''),
  }));
  return (await validateXML({ xml, schema })).errors.map((error) => error.rawMessage);
}

/** Gives a function that lists what is wrong with a method's JSON. */
export function jsonChecker() {
  const root = join(SCHEMAS!, 'openapi');
  const ajv = new Ajv({ strict: false, validateSchema: false, logger: false });
  formats.default(ajv);
  const read = (url: URL) => JSON.parse(readFileSync(url, 'utf8'));
  for (const file of readdirSync(root, { recursive: true, encoding: 'utf8' })) {
    const url = pathToFileURL(join(root, file));
    if (file.endsWith('.json')) ajv.addSchema(read(url), url.href);
  }
  return (method: string, body: unknown) => {
    let url = pathToFileURL(join(root, 'endpoints', `${method}.json`));
    let response = read(url).get.responses[200];
    if (response.$ref) response = read((url = new URL(response.$ref, url)));
    const validate = ajv.getSchema(new URL(response.content['application/json'].schema.$ref, url).href)!;
    return validate(body) ? [] : [`${method}: ${ajv.errorsText(validate.errors)}`];
  };
}
