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

/** The body of a successful response, for the OpenAPI document. */
export interface ResponseBody {
  mediaType: string;
  schema: SchemaObject | { $ref: string };
  model?: Type;
}

export interface RouteOptions {
  /** The operationId, which names the call in generated clients. */
  id: string;
  summary: string;
  description?: string;
  /** Defaults to 200. */
  status?: number;
  returns?: Type | ResponseBody;
  /** Another form of the same answer, which the request can choose. */
  alsoReturns?: ResponseBody;
  /** This route's errors, as `{ status: { code: cause } }`. The errors common to all routes are added. */
  errors?: Record<number, Record<string, string>>;
  /** Response headers, by status or for `all`. Those that every route sends are added. */
  headers?: ResponseHeaders;
  /** Documents who may call the route, when the handler checks more than its access decorator does. */
  allowed?: string;
  /** `json` (the default) is parsed and validated; `raw` arrives as a Buffer; a `stream` is left to the handler. */
  body?: 'json' | 'raw' | 'stream';
  /** Fields that no `@Body()` or `@ApiBody` class declares. Like those, they are refused in the query string. */
  otherFields?: string[];
  /** The handler reads the query by another protocol's rules, so no parameter is refused or reported as ignored. */
  foreignQuery?: boolean;
  /** Exempt from HANDLER_TIMEOUT. The handler must set its own timeouts. */
  longRunning?: boolean;
}

export const ROUTE_OPTIONS = Symbol('route options');

function json(model: Type, properties: SchemaObject['properties'] & object): ResponseBody {
  return {
    mediaType: 'application/json',
    model,
    schema: { type: 'object', required: Object.keys(properties), properties },
  };
}

/** `{"track": {...}}` */
export function wrapped(name: string, model: Type): ResponseBody {
  return json(model, { [name]: { $ref: getSchemaPath(model) } });
}

/** `{"tracks": [...], "next_cursor": null}` */
export function paged(name: string, model: Type): ResponseBody {
  return json(model, {
    [name]: { type: 'array', items: { $ref: getSchemaPath(model) } },
    next_cursor: { type: 'string', nullable: true, example: null, description: 'Pass as `cursor` for the next page.' },
  });
}

export function bytes(mediaType: string): ResponseBody {
  return { mediaType, schema: { type: 'string', format: 'binary' } };
}

/** Required on every route: `@HttpCode`, `@ApiOperation`, `@ApiResponse`, and the metadata for the global guards. */
export function Route(options: RouteOptions): MethodDecorator {
  const { id, summary, description, status = 200, returns, alsoReturns, errors = {}, headers = {}, allowed } = options;
  const response: ResponseBody | undefined =
    typeof returns === 'function'
      ? { mediaType: 'application/json', model: returns, schema: { $ref: getSchemaPath(returns) } }
      : returns;
  return applyDecorators(
    SetMetadata(ROUTE_OPTIONS, options),
    HttpCode(status),
    ApiOperation({ operationId: id, summary, description }),
    ApiExtraModels(...(response?.model ? [response.model] : [])),
    ApiResponse({
      status,
      description: { 201: 'Created.', 204: 'Done; there is no body.' }[status] ?? 'Done.',
      content: response && {
        [response.mediaType]: { schema: response.schema },
        ...(alsoReturns && { [alsoReturns.mediaType]: { schema: alsoReturns.schema } }),
      },
    }),
    ApiExtension('x-errors', errors),
    ApiExtension('x-headers', headers),
    ...(allowed ? [ApiExtension('x-allowed', allowed)] : []),
  );
}
