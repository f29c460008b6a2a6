/** A request schema may only accept more, and a response schema may only promise more. */
export type Direction = 'request' | 'response';

const LOWER_LIMITS = ['minimum', 'minLength', 'minItems', 'minProperties'];
const UPPER_LIMITS = ['maximum', 'maxLength', 'maxItems', 'maxProperties'];
/** Adding or changing one of these may refuse input that was valid. */
const OTHER_LIMITS = ['pattern', 'format', 'multipleOf', 'uniqueItems', 'exclusiveMinimum', 'exclusiveMaximum', 'not'];

/** Follows `$ref` and merges `allOf`. */
export function resolve(document: any, node: any): any {
  if (node?.$ref) {
    const keys: string[] = node.$ref.split('/').slice(1);
    return resolve(
      document,
      keys.reduce((parent, key) => parent[key], document),
    );
  }
  if (!node?.allOf) return node;
  const { allOf, ...own } = node;
  return [...allOf.map((part: any) => resolve(document, part)), own].reduce((all, part) => ({
    ...all,
    ...part,
    properties: { ...all.properties, ...part.properties },
    required: [...(all.required ?? []), ...(part.required ?? [])],
  }));
}

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

function* narrowedInput(before: any, after: any) {
  if (before.nullable && !after.nullable) yield 'no longer accepts null';
  if (after.enum && !before.enum) yield 'became an enum';
  if (after.additionalProperties === false && before.additionalProperties !== false) yield 'refuses other fields';
  if ('default' in before && !same(before.default, after.default)) yield 'changed its default';
  for (const key of LOWER_LIMITS) {
    if (after[key] > (before[key] ?? (key === 'minimum' ? -Infinity : 0))) yield `raised its ${key}`;
  }
  for (const key of UPPER_LIMITS) if (after[key] < (before[key] ?? Infinity)) yield `lowered its ${key}`;
  for (const key of OTHER_LIMITS) if (after[key] && !same(before[key], after[key])) yield `changed its ${key}`;
}

function* weakenedOutput(before: any, after: any) {
  if (after.nullable && !before.nullable) yield 'became nullable';
  if (before.enum && !after.enum) yield 'is no longer an enum';
  if (before.format && before.format !== after.format) yield 'changed its format';
}

/** Compares the schemas of two OpenAPI documents. */
export class SchemaComparison {
  /** The pairs being compared, so that a recursive schema ends. */
  private readonly open: [object, object][] = [];

  constructor(
    private readonly released: any,
    private readonly current: any,
  ) {}

  breaks(direction: Direction, at: string, releasedSchema: any, currentSchema: any): string[] {
    if (!releasedSchema) return [];
    if (!currentSchema) return direction === 'response' ? [`${at} lost its schema`] : [];
    if (this.open.some(([a, b]) => a === releasedSchema && b === currentSchema)) return [];
    this.open.push([releasedSchema, currentSchema]);
    const [before, after] = [resolve(this.released, releasedSchema), resolve(this.current, currentSchema)];
    const found = [...this.compare(direction, at, before, after)];
    this.open.pop();
    return found;
  }

  private *compare(direction: Direction, at: string, before: any, after: any) {
    const isInput = direction === 'request';
    if ([before, after].some((schema) => schema.oneOf ?? schema.anyOf)) {
      if (!this.keepsAlternatives(direction, before, after)) yield `${at} changed its alternatives`;
      if (!isInput && after.nullable && !before.nullable) yield `${at} became nullable`;
      return;
    }
    if (before.type !== after.type && !(isInput && before.type === 'integer' && after.type === 'number')) {
      yield `${at} changed type from ${before.type} to ${after.type}`;
      return;
    }
    for (const change of (isInput ? narrowedInput : weakenedOutput)(before, after)) yield `${at} ${change}`;
    for (const value of after.enum ? (before.enum ?? []) : []) {
      if (!after.enum.includes(value)) yield `${at} lost the value ${value}`;
    }
    yield* this.compareFields(direction, at, before, after);
    yield* this.breaks(direction, `${at}[]`, before.items, after.items);
    if (typeof before.additionalProperties === 'object') {
      yield* this.breaks(direction, `${at}.*`, before.additionalProperties, after.additionalProperties);
    }
  }

  private keepsAlternatives(direction: Direction, before: any, after: any): boolean {
    const were: any[] = before.oneOf ?? before.anyOf ?? [before];
    const are: any[] = after.oneOf ?? after.anyOf ?? [after];
    const fits = (was: any, is: any) => this.breaks(direction, '', was, is).length === 0;
    return direction === 'request'
      ? were.every((was) => are.some((is) => fits(was, is)))
      : are.every((is) => were.some((was) => fits(was, is)));
  }

  private *compareFields(direction: Direction, at: string, before: any, after: any) {
    const wereRequired: string[] = before.required ?? [];
    const areRequired: string[] = after.required ?? [];
    for (const [name, field] of Object.entries(before.properties ?? {})) {
      if (!after.properties?.[name]) {
        yield `${at}.${name} was removed`;
        continue;
      }
      yield* this.breaks(direction, `${at}.${name}`, field, after.properties[name]);
      if (direction === 'response' && wereRequired.includes(name) && !areRequired.includes(name)) {
        yield `${at}.${name} became optional`;
      }
    }
    if (direction === 'response') return;
    for (const name of areRequired) if (!wereRequired.includes(name)) yield `${at}.${name} became required`;
  }
}
