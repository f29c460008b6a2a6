import { applyDecorators } from '@nestjs/common';
import { ApiHeader, ApiResponse } from '@nestjs/swagger';
import { bytes, type ResponseHeader, type ResponseHeaders, Route } from '#libs/platform/http';

export type FileRouteOptions = Pick<
  Parameters<typeof Route>[0],
  'id' | 'summary' | 'description' | 'allowed' | 'errors' | 'alsoReturns' | 'returns'
>;

const FILE_HEADERS: ResponseHeader[] = ['ETag', 'Accept-Ranges'];
const HEADERS: ResponseHeaders = {
  200: [...FILE_HEADERS, 'Content-Disposition'],
  206: [...FILE_HEADERS, 'Content-Disposition', 'Content-Range'],
  304: FILE_HEADERS,
  409: ['Retry-After'],
  416: ['Content-Range'],
};

/** In place of `@Route`, for a GET that sends a stored file. It describes ranges and revalidation. */
export function FileRoute(options: FileRouteOptions): MethodDecorator {
  const errors = {
    ...options.errors,
    416: { range_not_satisfiable: 'The range starts past the end of the file.' },
  };
  return applyDecorators(
    Route({ ...options, errors, headers: HEADERS }),
    ApiHeader({ name: 'Range', required: false, description: 'One range of bytes, such as `bytes=0-1023`.' }),
    ApiResponse({ status: 206, description: 'The range.', content: { '*/*': { schema: bytes('*/*').schema } } }),
    ApiResponse({ status: 304, description: 'The file still has the ETag in `If-None-Match`.' }),
  );
}
