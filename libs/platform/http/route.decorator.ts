import { applyDecorators, HttpCode, SetMetadata, type Type } from '@nestjs/common';
import {
  ApiExtension,
  ApiExtraModels,
  ApiOperation,
  ApiResponse,
  getSchemaPath,
  type SchemaObject,
} from '@nestjs/swagger';
import type { ResponseHeaders } from './response-headers.js';

/** The body of a successful answer, for the OpenAPI document. */
export interface Answer {
  mediaType: string;
  schema: SchemaObject | { $ref: string };
  model?: Type;
}

export interface RouteOptions {
  /** The operationId, which names the call in generated clients. */
  id: string;
  summary: string;
  description?: string;
  /** 200 unless given. */
  status?: number;
  returns?: Type | Answer;
  /** The refusals of this route: status, then code, then cause. Those that any route can give are added for it. */
  errors?: Record<number, Record<string, string>>;
  /** The headers of its answers, by status. `X-Request-Id`, and `Retry-After` on 429 and 503, are added for it. */
  headers?: ResponseHeaders;
  /** Who may call it, for the document, where the handler decides more than the access level says. */
  allowed?: string;
  /** `json` (the default) is parsed and checked; `raw` arrives as a Buffer; a `stream` is left to the handler. */
  body?: 'json' | 'raw' | 'stream';
  /** Exempt from HANDLER_TIMEOUT. The handler must bound its own waiting. */
  longRunning?: boolean;
}

export const ROUTE_OPTIONS = Symbol('route options');

function json(model: Type, properties: SchemaObject['properties'] & object): Answer {
  return {
    mediaType: 'application/json',
    model,
    schema: { type: 'object', required: Object.keys(properties), properties },
  };
}

/** `{"track": {...}}` */
export function wrapped(name: string, model: Type): Answer {
  return json(model, { [name]: { $ref: getSchemaPath(model) } });
}

/** `{"tracks": [...], "next_cursor": null}` */
export function paged(name: string, model: Type): Answer {
  return json(model, {
    [name]: { type: 'array', items: { $ref: getSchemaPath(model) } },
    next_cursor: { type: 'string', nullable: true, example: null, description: 'Pass as `cursor` for the next page.' },
  });
}

export function bytes(mediaType: string): Answer {
  return { mediaType, schema: { type: 'string', format: 'binary' } };
}

/** Every route carries this: it sets the status, documents the route, and says how its body is read. */
export function Route(options: RouteOptions): MethodDecorator {
  const { id, summary, description, status = 200, returns, errors = {}, headers = {}, allowed } = options;
  const answer: Answer | undefined =
    typeof returns === 'function'
      ? { mediaType: 'application/json', model: returns, schema: { $ref: getSchemaPath(returns) } }
      : returns;
  return applyDecorators(
    SetMetadata(ROUTE_OPTIONS, options),
    HttpCode(status),
    ApiOperation({ operationId: id, summary, description }),
    ApiExtraModels(...(answer?.model ? [answer.model] : [])),
    ApiResponse({
      status,
      description: { 201: 'Created.', 204: 'Done; there is no body.' }[status] ?? 'Done.',
      content: answer && { [answer.mediaType]: { schema: answer.schema } },
    }),
    ApiExtension('x-errors', errors),
    ApiExtension('x-headers', headers),
    ...(allowed ? [ApiExtension('x-allowed', allowed)] : []),
  );
}
