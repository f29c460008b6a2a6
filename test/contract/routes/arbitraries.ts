import fc, { type Arbitrary } from 'fast-check';
import type { RouteRequest } from './route-case.js';

const AWKWARD_TEXT = [
  ...[
    '',
    ' ',
    '\0',
    '\ud800',
    '\r\nX-Injected: 1',
    '\u202e',
    '\ufdfa'.repeat(30),
    '🎧',
    'null',
    '__proto__',
    'constructor',
  ],
  ...["'", '"', '\\', '%', '_', '%zz', '{}', '{a,"b}', '$1', '<b>', 'a & | ! :*', '=1+1', '-1', '1e999', 'NaN'],
  ...['0000-00-00', '0001-01-01T00:00:00Z', '1000-01-01', '2027-02-30T00:00:00Z', '9999-12-31T23:59:59-23:59'],
  'x'.repeat(3000),
];
const AWKWARD_NUMBERS = [0, -1, 0.5, 2 ** 15, 2 ** 31, 2 ** 53, 1e308, -1e308, 5e-324];
const AWKWARD_VALUES = [null, true, [], {}, [null], [[]], [{}], { toString: 1 }, { length: -1 }];

const awkward = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...AWKWARD_TEXT) },
  fc.constantFrom(...AWKWARD_NUMBERS),
  fc.constantFrom<unknown>(...AWKWARD_VALUES),
);

/** Cursors that are well formed, but of another list or of none. */
const cursor = fc
  .array(fc.oneof(awkward, fc.uuid(), fc.constantFrom('2027-01-15T09:30:00.000Z', '9999-12-31T23:59:59.999Z')), {
    maxLength: 3,
  })
  .map((position) => Buffer.from(JSON.stringify(position)).toString('base64url'));

function encode(value: unknown) {
  return encodeURIComponent((typeof value === 'string' ? value : JSON.stringify(value)).toWellFormed());
}

function mostly<Value>(usual: Arbitrary<Value>, rare: Arbitrary<Value>) {
  return fc.oneof({ weight: 6, arbitrary: usual }, rare);
}

/** Turns the schemas of an OpenAPI document into requests: mostly valid, often at a limit, and sometimes absurd. */
export class RequestMaker {
  constructor(
    private readonly schemas: Record<string, any>,
    /** The ids of objects that exist. */
    private readonly ids: string[],
    /** Every URL in a request leads here, because the server calls some of them. */
    private readonly receiverUrl: string,
  ) {}

  /** `base` is a request that works, whose parts are kept often enough to get past the first checks. */
  variationsOf(operation: any, base: RouteRequest): Arbitrary<RouteRequest> {
    const parameters = (place: string): any[] =>
      (operation.parameters ?? []).filter((entry: any) => entry.in === place);
    const segment = fc.oneof(fc.constantFrom(...this.ids), awkward.map(encode)).filter((text) => text !== '');
    return fc.record({
      params: fc.tuple(...(base.params ?? []).map((param) => mostly(fc.constant(param), segment))),
      query: this.query(parameters('query'), base.query),
      headers: this.headers(parameters('header'), base.headers),
      body: this.body(operation.requestBody?.content ?? {}, base.body),
    });
  }

  private query(parameters: any[], base = '') {
    const pairs = parameters.map(({ name, schema }) => {
      const pair = (name === 'cursor' ? cursor : this.value(schema)).map((value) => `${name}=${encode(value)}`);
      const kept = base.split('&').find((given) => given.startsWith(`${name}=`)) ?? '';
      return fc.oneof(
        { weight: 6, arbitrary: fc.constant(kept) },
        { weight: 4, arbitrary: pair },
        pair.map((once) => `${once}&${once}`),
      );
    });
    if (pairs.length === 0) return fc.constant(base);
    const queries = fc.tuple(...pairs).map((chosen) => chosen.filter(Boolean).join('&'));
    // Node answers 431 to over 16 KiB of headers, before any route sees the request.
    return queries.filter((query) => query.length < 15_000);
  }

  private headers(parameters: any[], base = {}) {
    const names = parameters.map(({ name }) => name);
    if (names.length === 0) return fc.constant(base);
    const text = fc.oneof(awkward.map(encode), fc.string(), fc.nat().map(String));
    return fc.dictionary(fc.constantFrom(...names), text, { maxKeys: 1 }).map((changes) => ({ ...base, ...changes }));
  }

  private body(content: Record<string, any>, base: any): Arbitrary<unknown> {
    if (base instanceof FormData) {
      return this.object(this.resolve(content['multipart/form-data'].schema), {}).map((fields) => {
        const form = new FormData();
        for (const [name, value] of Object.entries({ ...fields, file: base.get('file') })) {
          form.append(name, value instanceof Blob || typeof value === 'string' ? value : JSON.stringify(value));
        }
        return form;
      });
    }
    const schema = content['application/json']?.schema;
    return schema ? this.object(this.resolve(schema), base ?? {}) : fc.constant(base);
  }

  private object(schema: any, base: Record<string, unknown>) {
    const fields = Object.entries(schema.properties ?? {}).map(([name, property]) => {
      const isNeeded = schema.required?.includes(name) && !(name in base);
      const kept = isNeeded ? this.valid(property) : fc.constant(base[name]);
      return [name, fc.oneof(kept, this.value(property))] as const;
    });
    return fc
      .record(Object.fromEntries(fields))
      .map((values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)));
  }

  private value(schema: any) {
    return fc.oneof({ weight: 3, arbitrary: this.valid(schema) }, awkward);
  }

  private valid(reference: any): Arbitrary<unknown> {
    const schema = this.resolve(reference);
    if (schema.enum) return fc.constantFrom(...schema.enum);
    if (schema.type === 'boolean') return fc.boolean();
    if (schema.type === 'object') return this.object(schema, {});
    if (schema.type === 'array') return fc.array(this.value(schema.items), { maxLength: 3 });
    if (schema.type !== 'integer' && schema.type !== 'number') return this.text(schema);
    const { minimum: min = 0, maximum: max = 2 ** 31, example = min } = schema;
    return fc.oneof(fc.constantFrom(min, max, example), fc.integer({ min: Math.ceil(min), max: Math.floor(max) }));
  }

  private text({ format, minLength = 0, maxLength = 100, example = '' }: any): Arbitrary<string> {
    if (format === 'uuid') return mostly(fc.constantFrom(...this.ids), fc.uuid());
    if (format === 'uri') return fc.webPath().map((path) => `${this.receiverUrl}/${path}`);
    if (format === 'date-time')
      return fc.date({ noInvalidDate: true, min: new Date(0), max: new Date('9999') }).map((date) => date.toJSON());
    return fc.oneof(
      fc.constant(example),
      fc.string({ unit: 'binary', minLength, maxLength }),
      // Random, so that PostgreSQL cannot compress it to fit an index row.
      fc.string({ unit: 'binary', minLength: Math.min(maxLength, 1000), maxLength: Math.min(maxLength, 1000) }),
    );
  }

  private resolve(schema: any): any {
    if (schema.$ref) return this.schemas[schema.$ref.split('/').at(-1)];
    if (!schema.allOf) return schema;
    const parts: any[] = schema.allOf.map((part: any) => this.resolve(part));
    return { type: 'object', properties: Object.assign({}, ...parts.map((part) => part.properties)) };
  }
}
