import { SUPPORTED_FORMATS } from '#libs/catalog/media';
import { TAKEN_DOWN_ERRORS } from '#libs/catalog/tracks';
import { Problem } from '#libs/platform/http';

/** For the OpenAPI document: the errors of every route that accepts a file. */
export const FILE_UPLOAD_ERRORS = {
  400: { empty_file: 'The file has no bytes.' },
  413: {
    file_too_large: 'The file is over MAX_UPLOAD_BYTES.',
    storage_quota_exceeded: 'The file does not fit in what is left of STORAGE_QUOTA_BYTES.',
  },
  422: { malware_found: 'The virus scanner objected to the file.' },
  429: { too_many_concurrent_uploads: 'The caller has MAX_CONCURRENT_UPLOADS_PER_USER under way.' },
  ...TAKEN_DOWN_ERRORS,
  503: {
    too_many_uploads: 'MAX_CONCURRENT_UPLOADS are under way; wait for `Retry-After` seconds.',
    antivirus_unavailable: 'The file cannot be scanned, and CLAMAV_REQUIRED is on.',
    storage_unavailable: 'The file cannot be stored.',
  },
};

/** Those of a route that accepts audio. */
export const UPLOAD_ERRORS = {
  ...FILE_UPLOAD_ERRORS,
  415: { unsupported_audio: `The content is not ${SUPPORTED_FORMATS}.` },
};

export const emptyFile = (): Problem => new Problem(400, 'empty_file', 'The file is empty. Send one with content.');

export const fileTooLarge = (limit: number): Problem =>
  new Problem(413, 'file_too_large', `The file is over the limit of ${limit} bytes. Send it as FLAC, or in parts.`);

export const storageQuotaExceeded = (quota: number): Problem =>
  new Problem(
    413,
    'storage_quota_exceeded',
    `The file does not fit in the account's ${quota} bytes. Delete a track or an unfinished upload first.`,
  );

export const unsupportedAudio = (): Problem =>
  new Problem(415, 'unsupported_audio', `The file's content is not audio that we know. Send ${SUPPORTED_FORMATS}.`);

export const malwareFound = (signature: string): Problem =>
  new Problem(422, 'malware_found', `The virus scanner found ${signature}. Export the audio again on a clean machine.`);

export const tooManyUploads = (): Problem =>
  new Problem(503, 'too_many_uploads', 'The server is busy with other uploads. Try again shortly.');

export const tooManyOwnUploads = (limit: number): Problem =>
  new Problem(429, 'too_many_concurrent_uploads', `You may send ${limit} uploads at once. Wait for one to end.`, {
    headers: { 'Retry-After': '5' },
  });

export const antivirusUnavailable = (cause: unknown): Problem =>
  new Problem(503, 'antivirus_unavailable', 'The file cannot be scanned for viruses now. Try again later.', { cause });

export const storageUnavailable = (cause: unknown): Problem =>
  new Problem(503, 'storage_unavailable', 'The file cannot be stored now. Try again later.', { cause });

/** The client is gone, so this reaches only the log and the metrics. */
export const uploadAborted = (): Problem =>
  new Problem(400, 'upload_aborted', 'The connection closed before the whole file arrived.');

/** For `.catch` on work that touches only the disk or the object storage. */
export function throwStorageError(cause: unknown): never {
  throw cause instanceof Problem ? cause : storageUnavailable(cause);
}
