import { type Direction, resolve, SchemaComparison } from './schema-changes.js';

const entriesOf = (object: object | undefined) => Object.entries<any>(object ?? {});

/** An error response lists its codes in its description, one on each line. */
const errorCodesOf = (response: any) =>
  [...(response.description as string).matchAll(/^- `(\w+)`/gm)].map(([, code]) => code);

/** The sets of credentials that an operation accepts. The empty set is an anonymous caller. */
function credentialsOf({ security = [] }: any): string[] {
  return security.length === 0 ? [''] : security.map((schemes: object) => Object.keys(schemes).sort().join(' and '));
}

class DocumentComparison {
  private readonly schemas;

  constructor(
    private readonly released: any,
    private readonly current: any,
  ) {
    this.schemas = new SchemaComparison(released, current);
  }

  *breaks() {
    for (const [path, methods] of entriesOf(this.released.paths)) {
      for (const [method, before] of entriesOf(methods)) {
        const route = `${method.toUpperCase()} ${path}`;
        const after = this.current.paths[path]?.[method];
        if (!after) yield `${route} was removed`;
        else for (const change of this.operation(before, after)) yield `${route}: ${change}`;
      }
    }
    // The typed client exports these names.
    for (const [name] of entriesOf(this.released.components?.schemas)) {
      if (!this.current.components?.schemas?.[name]) yield `The schema ${name} was removed`;
    }
  }

  private *operation(before: any, after: any) {
    if (before.operationId !== after.operationId) yield 'the operationId changed';
    const accepted = credentialsOf(after);
    for (const credentials of accepted.includes('') ? [] : credentialsOf(before)) {
      if (!accepted.includes(credentials)) yield `no longer accepts ${credentials || 'anonymous callers'}`;
    }
    yield* this.parameters(before.parameters ?? [], after.parameters ?? []);
    if (after.requestBody?.required && !before.requestBody?.required) yield 'body became required';
    yield* this.content('request', 'body', before.requestBody, after.requestBody);
    for (const [status, response] of entriesOf(before.responses)) {
      if (!after.responses[status]) yield `response ${status} was removed`;
      else yield* this.response(`response ${status}`, response, after.responses[status]);
    }
  }

  private *parameters(before: any[], after: any[]) {
    const nameOf = (parameter: any) =>
      `${parameter.in} ${parameter.in === 'header' ? parameter.name.toLowerCase() : parameter.name}`;
    const were = new Map(before.map((parameter) => [nameOf(parameter), parameter]));
    const are = new Map(after.map((parameter) => [nameOf(parameter), parameter]));
    for (const [name, { schema }] of were) {
      if (!are.has(name)) yield `${name} was removed`;
      else yield* this.schemas.breaks('request', name, schema, are.get(name).schema);
    }
    for (const [name, { required }] of are) if (required && !were.get(name)?.required) yield `${name} became required`;
  }

  private *response(at: string, before: any, after: any) {
    const codes = errorCodesOf(after);
    for (const code of errorCodesOf(before)) if (!codes.includes(code)) yield `${at} lost the error code ${code}`;
    for (const [name, header] of entriesOf(before.headers)) {
      const [was, is] = [resolve(this.released, header), resolve(this.current, after.headers?.[name])];
      if (!is) yield `${at} lost the header ${name}`;
      else yield* this.schemas.breaks('response', `${at} header ${name}`, was.schema, is.schema);
    }
    yield* this.content('response', at, before, after);
  }

  private *content(direction: Direction, at: string, before: any, after: any) {
    for (const [mediaType, { schema }] of entriesOf(before?.content)) {
      if (!after?.content?.[mediaType]) yield `${at} lost ${mediaType}`;
      else yield* this.schemas.breaks(direction, at, schema, after.content[mediaType].schema);
    }
  }
}

/** The differences between two OpenAPI documents that could break a program written against the first. */
export function breakingChanges(released: object, current: object): string[] {
  return [...new DocumentComparison(released, current).breaks()];
}
