import { All, applyDecorators, Controller, UseFilters, UseGuards, UseInterceptors } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import { Access } from '#libs/accounts/access';
import { Route } from '#libs/platform/http';
import { PlaybackRateLimit } from '#libs/platform/rate-limits';
import { EnvelopeInterceptor } from './envelope.interceptor.js';
import { SubsonicErrorFilter } from './subsonic-error.filter.js';
import { SubsonicGuard } from './subsonic.guard.js';

export const SUBSONIC_PATH = '/rest';

/** The protocol has its own specification, so it is not in ours. A sync makes a request for each album and cover. */
export function SubsonicController({ needsLogin = true } = {}): ClassDecorator {
  return applyDecorators(
    Controller(SUBSONIC_PATH),
    ApiExcludeController(),
    Access('signed'),
    PlaybackRateLimit(),
    UseFilters(SubsonicErrorFilter),
    ...(needsLogin ? [UseGuards(SubsonicGuard)] : []),
  );
}

/** A method whose handler sends a file itself. It is served by GET and form POST, with and without `.view`. */
export function SubsonicFileMethod(...names: [string, ...string[]]): MethodDecorator {
  return applyDecorators(
    All(names.map((name) => `${name}{.view}`)),
    Route({ id: names[0], summary: 'OpenSubsonic', body: 'raw', foreignQuery: true }),
  );
}

/** A method whose handler returns a `Payload`, or nothing. */
export function SubsonicMethod(...names: [string, ...string[]]): MethodDecorator {
  return applyDecorators(SubsonicFileMethod(...names), UseInterceptors(EnvelopeInterceptor));
}
