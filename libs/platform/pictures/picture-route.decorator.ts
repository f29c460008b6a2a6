import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiResponse } from '@nestjs/swagger';
import { bytes, Route } from '#libs/platform/http';
import { PlaybackRateLimit } from '#libs/platform/rate-limits';
import { PICTURE_ERRORS } from './picture-errors.js';

type Options = Pick<Parameters<typeof Route>[0], 'id' | 'summary' | 'description' | 'errors' | 'returns'>;

/** In place of `@Route`, for a GET that sends a picture. A page shows many, so they count as playback requests. */
export function PictureRoute(options: Options): MethodDecorator {
  return applyDecorators(
    Route({ ...options, returns: bytes('image/*'), headers: { 200: ['ETag'], 304: ['ETag'] } }),
    PlaybackRateLimit(),
    ApiResponse({ status: 304, description: 'The picture still has the ETag in `If-None-Match`.' }),
  );
}

/** In place of `@Route`, for a PUT whose request goes to `PicturesService.upload`. */
export function PictureUploadRoute(options: Options): MethodDecorator {
  return applyDecorators(
    Route({ ...options, errors: { ...PICTURE_ERRORS, ...options.errors }, body: 'stream', longRunning: true }),
    ApiConsumes('multipart/form-data'),
    ApiBody({
      schema: {
        type: 'object',
        required: ['file'],
        properties: { file: { type: 'string', format: 'binary', description: 'JPEG, PNG, WebP, GIF, AVIF or TIFF.' } },
      },
    }),
  );
}
