import { expect, test } from '@jest/globals';
import { breakingChanges } from './breaking-changes.js';

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (name: string) => ({ 'application/json': { schema: ref(name) } });

/** A small document, with short names for the parts that the cases change. */
function sample(): Record<'document' | 'post' | 'limit' | 'input' | 'view' | 'takes' | 'returns', any> {
  const limit = { name: 'limit', in: 'query', schema: { type: 'integer', minimum: 1, maximum: 100, default: 20 } };
  const takes = {
    title: { type: 'string', maxLength: 200 },
    note: { type: 'string', nullable: true },
    tags: { type: 'array', items: { type: 'string', enum: ['folk', 'jazz'] } },
  };
  const returns = {
    id: { type: 'string', format: 'uuid' },
    status: { type: 'string', enum: ['ready', 'failed'] },
    plays: { type: 'object', additionalProperties: { type: 'integer' } },
    original: { nullable: true, allOf: [ref('View')] },
  };
  const input = { type: 'object', properties: takes, required: ['title'] };
  const view = { type: 'object', properties: returns, required: ['id'] };
  const post = {
    operationId: 'create',
    security: [{ bearer: [] }],
    parameters: [limit],
    requestBody: { content: json('Input') },
    responses: {
      201: { description: 'Done.', content: json('View'), headers: { Location: { schema: { type: 'string' } } } },
      409: { description: '- `taken`: The title is taken.\n- `busy`: Try again.' },
    },
  };
  const schemas = { Input: input, View: view, Event: { type: 'object' } };
  const document = { paths: { '/tracks': { post } }, components: { schemas } };
  return { document, post, limit, input, view, takes, returns };
}

type Case = [string, (parts: ReturnType<typeof sample>) => unknown];

function breaksOf(change: Case[1]) {
  const changed = sample();
  change(changed);
  return breakingChanges(sample().document, changed.document);
}

test.each<Case>([
  ['POST /tracks was removed', ({ document }) => (document.paths = {})],
  ['POST /tracks was removed', ({ document, post }) => (document.paths['/tracks'] = { put: post })],
  ['The schema Event was removed', ({ document }) => delete document.components.schemas.Event],
  ['the operationId changed', ({ post }) => (post.operationId = 'add')],
  ['no longer accepts bearer', ({ post }) => (post.security = [{ apiKey: [] }])],
  ['response 409 was removed', ({ post }) => delete post.responses[409]],
  ['response 409 lost the error code busy', ({ post }) => (post.responses[409].description = '- `taken`: Taken.')],
  ['response 201 lost the header Location', ({ post }) => delete post.responses[201].headers],
  ['response 201 lost application/json', ({ post }) => delete post.responses[201].content],
  ['response 201.id was removed', ({ returns }) => delete returns.id],
  ['response 201.id changed type from string to integer', ({ returns }) => (returns.id.type = 'integer')],
  ['response 201.id changed its format', ({ returns }) => delete returns.id.format],
  ['response 201.id became nullable', ({ returns }) => (returns.id.nullable = true)],
  ['response 201.id became optional', ({ view }) => (view.required = [])],
  ['response 201.id changed its alternatives', ({ returns }) => (returns.id = { oneOf: [returns.id, ref('Event')] })],
  ['response 201.status lost the value failed', ({ returns }) => returns.status.enum.pop()],
  ['response 201.status is no longer an enum', ({ returns }) => delete returns.status.enum],
  [
    'plays.* changed type from integer to number',
    ({ returns }) => (returns.plays.additionalProperties.type = 'number'),
  ],
  ['response 201.original.id was removed', ({ returns }) => delete returns.id],
  ['body became required', ({ post }) => (post.requestBody.required = true)],
  ['body refuses other fields', ({ input }) => (input.additionalProperties = false)],
  ['body.note became required', ({ input }) => input.required.push('note')],
  ['body.isrc became required', ({ input }) => input.required.push('isrc')],
  ['body.note was removed', ({ takes }) => delete takes.note],
  ['body.note no longer accepts null', ({ takes }) => delete takes.note.nullable],
  ['body.note lowered its maxLength', ({ takes }) => (takes.note.maxLength = 5000)],
  ['body.title changed type from string to array', ({ takes }) => (takes.title.type = 'array')],
  ['body.title lowered its maxLength', ({ takes }) => (takes.title.maxLength = 199)],
  ['body.title raised its minLength', ({ takes }) => (takes.title.minLength = 1)],
  ['body.title changed its pattern', ({ takes }) => (takes.title.pattern = '^\\w+$')],
  ['body.title became an enum', ({ takes }) => (takes.title.enum = ['one'])],
  ['body.tags lowered its maxItems', ({ takes }) => (takes.tags.maxItems = 10)],
  ['body.tags[] lost the value jazz', ({ takes }) => takes.tags.items.enum.pop()],
  ['query limit was removed', ({ post }) => (post.parameters = [])],
  ['query limit became required', ({ limit }) => (limit.required = true)],
  ['query limit raised its minimum', ({ limit }) => (limit.schema.minimum = 2)],
  ['query limit lowered its maximum', ({ limit }) => (limit.schema.maximum = 99)],
  ['query limit changed its default', ({ limit }) => (limit.schema.default = 10)],
  ['header key became required', ({ post }) => post.parameters.push({ name: 'Key', in: 'header', required: true })],
])('a break is reported: %s', (message, change) => {
  expect(breaksOf(change)).toContainEqual(expect.stringContaining(message));
});

test.each<Case>([
  ['a new path', ({ document, post }) => (document.paths['/albums'] = { post })],
  ['a new response', ({ post }) => (post.responses[403] = { description: '- `forbidden`: No.' })],
  ['a new error code', ({ post }) => (post.responses[409].description += '\n- `locked`: Locked.')],
  ['a new response field', ({ returns }) => (returns.isrc = { type: 'string', nullable: true })],
  ['a new enum value in a response', ({ returns }) => returns.status.enum.push('blocked')],
  ['a response field that is always there', ({ view }) => view.required.push('status')],
  ['a new optional field', ({ takes }) => (takes.isrc = { type: 'string', maxLength: 12 })],
  ['a new optional parameter', ({ post }) => post.parameters.push({ name: 'sort', in: 'query' })],
  ['a new enum value in a request', ({ takes }) => takes.tags.items.enum.push('rock')],
  ['a further form of a field', ({ takes }) => (takes.title = { oneOf: [takes.title, { type: 'integer' }] })],
  ['a field that is no longer required', ({ input }) => (input.required = [])],
  ['wider limits', ({ limit }) => Object.assign(limit.schema, { minimum: 0, maximum: undefined })],
  ['a further way to sign in', ({ post }) => post.security.push({ apiKey: [] })],
])('%s is no break', (_name, change) => {
  expect(breaksOf(change)).toEqual([]);
});
