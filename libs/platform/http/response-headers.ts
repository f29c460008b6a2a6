import type { SchemaObject } from '@nestjs/swagger';

interface Header {
  description: string;
  schema: SchemaObject;
}

const text = (description: string): Header => ({ description, schema: { type: 'string' } });
const count = (description: string): Header => ({ description, schema: { type: 'integer', minimum: 0 } });

/** The headers that a route can name in its options, for the OpenAPI document. */
export const RESPONSE_HEADERS = {
  'X-Request-Id': text("The request's own, or a new one. It is logged as `request_id`."),
  'Veza-Ignored-Parameters': text(
    'The query parameters and tus metadata keys that had no effect, if any: a comma list of percent-encoded names, cut short if long.',
  ),
  'Retry-After': count('The seconds to wait before trying again.'),
  'Accept-Ranges': text('Always `bytes`.'),
  'Content-Range': text('The bytes sent and the size, as in `bytes 0-1023/4096`; `bytes */4096` with a 416.'),
  'Content-Disposition': text('The file name, when the answer is a download.'),
  ETag: text('Changes whenever the bytes do. For `If-None-Match` and `If-Range`.'),
  Location: text('The URL to go on to, or to which the bytes of an upload go.'),
  'Tus-Resumable': text('The version of tus in use.'),
  'Tus-Version': text('The versions of tus that are supported.'),
  'Tus-Extension': text('A comma list of the tus extensions that are supported.'),
  'Tus-Max-Size': count('The most bytes that an upload may have.'),
  'Upload-Offset': count('The bytes received so far, and so where to resume.'),
  'Upload-Length': count('The size of the whole file.'),
  'Upload-Expires': text('While the upload is unfinished, the HTTP date at which it is dropped.'),
  'Upload-Metadata': text('As it was sent at the start, if it was.'),
  'Veza-Track-Id': text('The id of the track, once every byte has arrived and the file is accepted.'),
  'Veza-Attachment-Id': text('Beside `Veza-Track-Id`, the id of the attachment that the upload has become.'),
} satisfies Record<string, Header>;

export type ResponseHeader = keyof typeof RESPONSE_HEADERS;

/** By status, or for `all`. */
export type ResponseHeaders = Record<string, ResponseHeader[]>;
