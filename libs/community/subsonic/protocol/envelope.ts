import type { Response } from 'express';
import XmlBuilder from 'fast-xml-builder';
import { VERSION } from '#libs/platform/config';

type Scalar = string | number | boolean;

/** What a method answers, in the shape of its JSON. */
export interface Payload {
  [name: string]: Scalar | Payload | Scalar[] | Payload[] | undefined;
}

const ROOT = 'subsonic-response';
const SERVER = { version: '1.16.1', type: 'veza', serverVersion: VERSION, openSubsonic: true };

/** XML 1.0 cannot hold these in any form. */
const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** With the white space that a parser would turn into plain spaces. */
const NEEDS_ESCAPE = /[&<>"'\t\n\r]/g;

const escape = (_name: string, value: unknown): string =>
  String(value)
    .replace(NOT_IN_XML, '\ufffd')
    .replace(NEEDS_ESCAPE, (character) => `&#${character.charCodeAt(0)};`);

const builder = new XmlBuilder({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  suppressEmptyNode: true,
  suppressBooleanAttributes: false,
  processEntities: false,
  attributeValueProcessor: escape,
  tagValueProcessor: escape,
});

/** Scalars are attributes, but for `value`, which is the element's text. A list is a repeated element. */
function toElement(node: Payload | Scalar): object | Scalar {
  if (typeof node !== 'object') return node;
  return Object.fromEntries(
    Object.entries(node).flatMap(([name, value]): [string, unknown][] => {
      if (value === undefined) return [];
      if (Array.isArray(value)) return [[name, value.map(toElement)]];
      if (typeof value === 'object') return [[name, toElement(value)]];
      return [[name === 'value' ? '#text' : `@${name}`, value]];
    }),
  );
}

export function toXml(payload: Payload): string {
  const root = toElement({ [ROOT]: { xmlns: 'http://subsonic.org/restapi', ...payload } });
  return `<?xml version="1.0" encoding="UTF-8"?>${builder.build(root)}`;
}

/** Sets the response's headers, and returns its body. */
export function wrap(response: Response, asJson: boolean, payload: Payload): string {
  const content = { status: payload.error ? 'failed' : 'ok', ...SERVER, ...payload };
  response.type(asJson ? 'application/json' : 'text/xml').setHeader('Cache-Control', 'no-store');
  return asJson ? JSON.stringify({ [ROOT]: content }) : toXml(content);
}
