import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiHeader } from '@nestjs/swagger';
import { type ResponseHeader, type ResponseHeaders, Route } from '#libs/platform/http';
import { ATTACHMENT_ERRORS } from '../attachments/attachment-intake.service.js';
import { UPLOAD_ERRORS } from '../upload-errors.js';
import { BYTES_TYPE, TUS_VERSION } from './tus-headers.js';

type Options = Omit<Parameters<typeof Route>[0], 'headers'> & {
  /** The headers of the successful response, besides `Tus-Resumable`. */
  headers?: ResponseHeader[];
};

export function TusRoute(options: Options): MethodDecorator {
  const errors = { ...options.errors, 412: { unsupported_tus_version: `\`Tus-Resumable\` is not ${TUS_VERSION}.` } };
  const headers: ResponseHeaders = {
    all: ['Tus-Resumable'],
    [options.status ?? 200]: options.headers ?? [],
    412: ['Tus-Version'],
  };
  return applyDecorators(
    Route({ body: 'stream', ...options, errors, headers }),
    ApiHeader({ name: 'Tus-Resumable', required: true, schema: { type: 'string', enum: [TUS_VERSION] } }),
  );
}

/** A tus request whose body may hold bytes of the file. */
export function TusBytesRoute(options: Options): MethodDecorator {
  const errors = {
    ...UPLOAD_ERRORS,
    403: { forbidden: 'A new track needs the creator role, and a new version the owner of the track or an admin.' },
    409: { offset_mismatch: 'The upload is at another offset.', ...ATTACHMENT_ERRORS },
    ...options.errors,
  };
  return applyDecorators(
    TusRoute({ ...options, errors, longRunning: true }),
    ApiConsumes(BYTES_TYPE),
    ApiBody({ required: false, schema: { type: 'string', format: 'binary' } }),
  );
}
