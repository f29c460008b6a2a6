import { applyDecorators } from '@nestjs/common';
import { TAKEN_DOWN_ERRORS } from '#libs/catalog/tracks';
import { bytes } from '#libs/platform/http';
import { PlaybackRateLimit } from '#libs/platform/rate-limits';
import { FileRoute, type FileRouteOptions } from '#libs/platform/storage';

/** In place of `@Route`, for a GET that sends a track's file. It also applies the playback rate limit. */
export function AudioRoute(options: FileRouteOptions): MethodDecorator {
  return applyDecorators(
    FileRoute({ returns: bytes('audio/*'), ...options, errors: { ...options.errors, ...TAKEN_DOWN_ERRORS } }),
    PlaybackRateLimit(),
  );
}
