import { isUtf8 } from 'node:buffer';
import type { NextFunction, Request, Response } from 'express';
import { Problem, type ResponseHeader } from '#libs/platform/http';
import type { ResumableUpload } from './resumable-upload.entity.js';

export const TUS_VERSION = '1.0.0';
export const TUS_EXTENSIONS = 'creation,creation-with-upload,expiration,termination';
export const BYTES_TYPE = 'application/offset+octet-stream';

const METADATA_PAIR = /^([!-+\--~]+)(?: ([\w+/-]*={0,2}))?$/;

/** The protocol lets a client that cannot send PATCH or DELETE ask for them in a POST. */
export function overrideMethod(request: Request, _response: Response, next: NextFunction): void {
  const method = request.get('X-HTTP-Method-Override')?.toUpperCase();
  if (method === 'PATCH' || method === 'DELETE') request.method = method;
  next();
}

export function requireTusVersion(request: Request, response: Response): void {
  response.set({ 'Tus-Resumable': TUS_VERSION, 'Cache-Control': 'no-store' });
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

export function parseMetadata(header: string): Record<string, string> {
  const pairs = header.split(',').filter((pair) => pair.trim());
  const entries = pairs.map((pair) => {
    const [, key, value = ''] = METADATA_PAIR.exec(pair.trim()) ?? [];
    const bytes = Buffer.from(value, 'base64');
    if (key !== undefined && isUtf8(bytes)) return [key, bytes.toString()] as const;
    const message = 'must be comma-separated pairs of a key, a space and UTF-8 text in Base64';
    throw Problem.invalid({ field: 'Upload-Metadata', message });
  });
  return Object.fromEntries(entries);
}

export const PROGRESS_HEADERS: ResponseHeader[] = ['Upload-Offset', 'Upload-Length', 'Upload-Expires', 'Veza-Track-Id'];

export function setProgressHeaders(response: Response, upload: ResumableUpload): void {
  response.set({ 'Upload-Offset': upload.receivedBytes, 'Upload-Length': upload.sizeBytes });
  if (upload.trackId) response.set('Veza-Track-Id', upload.trackId);
  else response.set('Upload-Expires', upload.expiresAt.toUTCString());
}
