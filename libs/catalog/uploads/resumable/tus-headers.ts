import type { NextFunction, Request, Response } from 'express';
import { Problem, type ResponseHeader } from '#libs/platform/http';
import type { ResumableUpload } from './resumable-upload.entity.js';
import { attachmentIdOf } from './upload.dto.js';

export const TUS_VERSION = '1.0.0';
export const TUS_EXTENSIONS = 'creation,creation-with-upload,expiration,termination';
export const BYTES_TYPE = 'application/offset+octet-stream';

const METHODS = new Set(['GET', 'HEAD', 'POST', 'PATCH', 'DELETE', 'OPTIONS']);

/** Middleware, so that a guard's refusal names the version too, and a client can ask for a method that it cannot send. */
export function tusMiddleware(request: Request, response: Response, next: NextFunction): void {
  response.set('Tus-Resumable', TUS_VERSION);
  const method = request.get('X-HTTP-Method-Override')?.toUpperCase();
  if (method && METHODS.has(method)) request.method = method;
  next();
}

export function requireTusVersion(request: Request, response: Response): void {
  response.set('Cache-Control', 'no-store');
  if (request.get('Tus-Resumable') === TUS_VERSION) return;
  throw new Problem(412, 'unsupported_tus_version', `Send the header Tus-Resumable: ${TUS_VERSION}.`, {
    headers: { 'Tus-Version': TUS_VERSION },
  });
}

export function hasUploadBody(request: Request): boolean {
  return request.get('Content-Type')?.split(';')[0]?.trim().toLowerCase() === BYTES_TYPE;
}

export function readByteCount(request: Request, header: 'Upload-Length' | 'Upload-Offset'): number {
  const value = request.get(header) ?? '';
  if (!/^\d+$/.test(value))
    throw Problem.invalid({ field: header, message: 'must be a header with a number of bytes' });
  return Number(value);
}

export const PROGRESS_HEADERS: ResponseHeader[] = [
  'Upload-Offset',
  'Upload-Length',
  'Upload-Expires',
  'Veza-Track-Id',
  'Veza-Attachment-Id',
];

export function setProgressHeaders(response: Response, upload: ResumableUpload): void {
  response.set({ 'Upload-Offset': upload.receivedBytes, 'Upload-Length': upload.sizeBytes });
  if (upload.trackId) response.set('Veza-Track-Id', upload.trackId);
  else response.set('Upload-Expires', upload.expiresAt.toUTCString());
  const attachmentId = attachmentIdOf(upload);
  if (attachmentId) response.set('Veza-Attachment-Id', attachmentId);
}
