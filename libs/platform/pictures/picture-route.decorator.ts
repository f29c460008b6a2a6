import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import { bytes, Route } from '#libs/platform/http';
import { PlaybackRateLimit } from '#libs/platform/rate-limits';
import { FileRoute, type FileRouteOptions } from '#libs/platform/storage';
import { PICTURE_ERRORS } from './picture-errors.js';

/** In place of `@Route`, for a GET that sends a picture. A page shows many, so they count as playback requests. */
export function PictureRoute(options: FileRouteOptions): MethodDecorator {
  return applyDecorators(FileRoute({ ...options, returns: bytes('image/*') }), PlaybackRateLimit());
}

/** In place of `@Route`, for a PUT whose request goes to `PicturesService.upload`. */
export function PictureUploadRoute(options: FileRouteOptions): MethodDecorator {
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
