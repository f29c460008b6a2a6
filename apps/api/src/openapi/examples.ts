import { STATUS_CODES } from 'node:http';
import type { ExamplesObject, OperationObject, ReferenceObject, SchemaObject } from '@nestjs/swagger';
import { EXAMPLE_ID } from '#libs/platform/http';

type Schema = SchemaObject | ReferenceObject;

/** Builds the request and error examples of the OpenAPI document. */
export class ExampleBuilder {
  /** Error examples, which routes share by `$ref`. */
  readonly shared: ExamplesObject = {};
  private readonly names = new Map<string, string>();

  constructor(private readonly schemas: Record<string, Schema>) {}

  /** Returns an example of the first error code listed for the status. */
  forError(status: number, causes: Record<string, string>): ExamplesObject {
    const [code = '', detail] = Object.entries(causes)[0] ?? [];
    const value = { type: 'about:blank', title: STATUS_CODES[status], status, detail, code, request_id: EXAMPLE_ID };
    const key = JSON.stringify(value);
    const name = this.names.get(key) ?? (code in this.shared ? `${code}_${this.names.size}` : code);
    this.names.set(key, name);
    this.shared[name] = { value };
    return { [code]: { $ref: `#/components/examples/${name}` } };
  }

  /** Swagger UI prefills and sends examples, so those of optional filters and fields are kept out of its forms. */
  adjustRequest({ parameters = [], requestBody }: OperationObject, method: string): void {
    for (const parameter of parameters) {
      if ('in' in parameter && !parameter.required && parameter.schema)
        this.moveExampleToDescription(parameter.schema, parameter);
    }
    if (!requestBody || '$ref' in requestBody) return;
    const { 'application/json': json, 'multipart/form-data': form } = requestBody.content;
    if (form?.schema) this.removeFormExamples(form.schema);
    if (!json?.schema || method !== 'post') return;
    const { properties = {}, required = [] } = this.resolve(json.schema);
    if (required.length === Object.keys(properties).length) return;
    // A missing body counts as an empty object.
    requestBody.required = required.length > 0;
    json.examples = {
      least: { summary: 'Required fields', value: this.sample(json.schema, 'required') },
      most: { summary: 'Every field', value: this.sample(json.schema, 'all') },
    };
  }

  private removeFormExamples(form: Schema): void {
    const { allOf = [], properties = {} } = this.resolve(form);
    for (const part of allOf) this.removeFormExamples(part);
    for (const field of Object.values(properties)) this.moveExampleToDescription(field, this.resolve(field));
  }

  private moveExampleToDescription(reference: Schema, described: { description?: string }): void {
    const schema = this.resolve(reference);
    const { description = '' } = described;
    const example = String(schema.example ?? '');
    const isEvident = schema.enum !== undefined || schema.type === 'boolean' || schema.format === 'uuid';
    if (!isEvident && !description.includes(example))
      described.description = `${description} Example: \`${example}\``.trim();
    delete schema.example;
  }

  private sample(reference: Schema, which: 'required' | 'all'): unknown {
    const schema = this.resolve(reference);
    if (schema.example !== undefined) return schema.example;
    if (schema.items) return [this.sample(schema.items, which)];
    // Swagger wraps the reference of a nested object that has a description.
    if (schema.allOf?.[0]) return this.sample(schema.allOf[0], which);
    const fields = Object.entries(schema.properties ?? {}).filter(
      ([name]) => which === 'all' || schema.required?.includes(name),
    );
    return Object.fromEntries(fields.map(([name, field]) => [name, this.sample(field, which)]));
  }

  private resolve(schema: Schema): SchemaObject {
    return '$ref' in schema ? this.resolve(this.schemas[schema.$ref.replace(/.*\//, '')] ?? {}) : schema;
  }
}
