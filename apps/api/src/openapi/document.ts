import type { INestApplication } from '@nestjs/common';
import {
  DocumentBuilder,
  type OpenAPIObject,
  type OperationObject,
  type SchemaObject,
  type SecurityRequirementObject,
  SwaggerModule,
} from '@nestjs/swagger';
import { VERSION } from '#libs/platform/config';
import { RESPONSE_HEADERS, type ResponseHeaders } from '#libs/platform/http';
import { type Errors, collectErrors } from './common-errors.js';
import { ExampleBuilder } from './examples.js';
import { describeHeaders } from './headers.js';
import { TAGS } from './tags.js';

type Operation = OperationObject & {
  'x-access'?: string;
  'x-ignores-token'?: true;
  'x-session-only'?: true;
  'x-allowed'?: string;
  'x-errors'?: Errors;
  'x-headers'?: ResponseHeaders;
};

const INTRODUCTION = `Upload, share and sell tracks. Money is in minor units; errors are RFC 9457 problem+json.

Start under Accounts, with **POST /auth/register** or **/auth/login**. Swagger UI then sends the access token with every call.`;

const ACCESS_DESCRIPTIONS: Record<string, string> = {
  tokenless: 'anyone',
  open: 'anyone; a token widens what is seen',
  signed: 'whoever holds the signature or key that the route asks for',
  user: 'any signed-in user',
  creator: 'any role but `user`',
  owner: 'the owner or an admin',
  admin: 'admins',
};

const PROBLEM: SchemaObject = {
  type: 'object',
  description: 'An error, as RFC 9457 describes it.',
  required: ['type', 'title', 'status', 'detail', 'code', 'request_id'],
  properties: {
    type: { type: 'string', example: 'about:blank' },
    title: { type: 'string', example: 'Bad Request' },
    status: { type: 'integer', example: 400 },
    detail: { type: 'string', description: 'The cause and the cure.', example: 'title is required.' },
    code: { type: 'string', description: 'Stable; branch on this.', example: 'validation_failed' },
    request_id: { type: 'string', example: '7c9e6679-7425-40de-944b-e07fc1f90ae7' },
    errors: {
      type: 'array',
      items: {
        type: 'object',
        required: ['field', 'message'],
        properties: {
          field: { type: 'string', example: 'title' },
          message: { type: 'string', example: 'is required' },
        },
      },
    },
  },
};

const SECURITY: Record<string, SecurityRequirementObject[]> = { tokenless: [], signed: [], open: [{}, { bearer: [] }] };

function describeAccessAndErrors(method: string, operation: Operation, examples: ExampleBuilder): void {
  const access = operation['x-ignores-token'] ? 'tokenless' : (operation['x-access'] ?? '');
  const allowed = operation['x-allowed'] ?? ACCESS_DESCRIPTIONS[access] ?? 'nobody';
  const apiKeys = operation['x-session-only'] ? ' Not with an API key.' : '';
  const paragraphs = [operation.description, `**Access:** ${allowed}.${apiKeys}`];
  operation.description = paragraphs.filter(Boolean).join('\n\n');
  operation.security ??= SECURITY[access] ?? [{ bearer: [] }];
  for (const [status, causes] of Object.entries(
    collectErrors(method, operation, access, operation['x-errors'] ?? {}),
  )) {
    const schema = { $ref: '#/components/schemas/Problem' };
    operation.responses[status] ??= {
      description: Object.entries(causes)
        .map(([code, cause]) => `- \`${code}\`: ${cause}`)
        .join('\n'),
      content: { 'application/problem+json': { schema, examples: examples.forError(Number(status), causes) } },
    };
  }
  delete operation['x-allowed'];
  delete operation['x-errors'];
  delete operation['x-ignores-token'];
}

export function buildOpenApiDocument(app: INestApplication): OpenAPIObject {
  const config = new DocumentBuilder()
    .setTitle('Veza')
    .setDescription(INTRODUCTION)
    .setVersion(VERSION)
    .setLicense('Apache-2.0', 'https://www.apache.org/licenses/LICENSE-2.0')
    .addServer('/')
    .addBearerAuth()
    .addSecurity('metricsToken', { type: 'http', scheme: 'bearer', description: 'METRICS_TOKEN, where it is set.' })
    .build();
  const document = SwaggerModule.createDocument(app, config);
  const schemas = { ...document.components?.schemas, Problem: PROBLEM };
  const examples = new ExampleBuilder(schemas);
  for (const path of Object.values(document.paths)) {
    for (const [method, operation] of Object.entries(path as Record<string, Operation>)) {
      describeAccessAndErrors(method, operation, examples);
      describeHeaders(operation, operation['x-headers'] ?? {});
      delete operation['x-headers'];
      examples.adjustRequest(operation, method);
    }
  }
  const components = { ...document.components, schemas, headers: RESPONSE_HEADERS, examples: examples.shared };
  return { ...document, tags: TAGS, components };
}
