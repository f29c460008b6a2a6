import { applyDecorators } from '@nestjs/common';
import { ApiHeader, ApiResponse } from '@nestjs/swagger';
import { TAKEN_DOWN_ERRORS } from '#libs/catalog/tracks';
import { bytes, type ResponseHeader, type ResponseHeaders, Route } from '#libs/platform/http';
import { PlaybackRateLimit } from '#libs/platform/rate-limits';

type Options = Pick<Parameters<typeof Route>[0], 'id' | 'summary' | 'description' | 'errors' | 'returns'>;

const FILE_HEADERS: ResponseHeader[] = ['ETag', 'Accept-Ranges'];
const HEADERS: ResponseHeaders = {
  200: [...FILE_HEADERS, 'Content-Disposition'],
  206: [...FILE_HEADERS, 'Content-Disposition', 'Content-Range'],
  304: FILE_HEADERS,
  409: ['Retry-After'],
  416: ['Content-Range'],
};

/** In place of `@Route`, for a GET that sends a stored file. It also applies the playback rate limit. */
export function AudioRoute(options: Options): MethodDecorator {
  const errors = {
    ...options.errors,
    ...TAKEN_DOWN_ERRORS,
    416: { range_not_satisfiable: 'The range starts past the end of the file.' },
  };
  return applyDecorators(
    Route({ returns: bytes('audio/*'), ...options, errors, headers: HEADERS }),
    PlaybackRateLimit(),
    ApiHeader({ name: 'Range', required: false, description: 'One range of bytes, such as `bytes=0-1023`.' }),
    ApiResponse({ status: 206, description: 'The range.', content: { '*/*': { schema: bytes('*/*').schema } } }),
    ApiResponse({ status: 304, description: 'The file still has the ETag in `If-None-Match`.' }),
  );
}
