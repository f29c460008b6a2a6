import { DetailedError, type HttpRequest, type HttpResponse, Upload } from 'tus-js-client';
import type { Schemas } from 'veza/client';
import { ApiError } from '../../api/api-error';
import { accessToken, renewSession } from '../../api/session';
import { SERVER_URL } from '../../page';
import type { FileUpload, Transfer, UploadProgress } from './upload-state';

/** Small enough for a proxy's body limit, and for each request to carry a fresh token. */
const CHUNK_BYTES = 16 * 1024 * 1024;
const FIRST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 30_000;
/** A lost connection is tried for as long as it takes; a server that keeps refusing is not. */
const MAX_REFUSALS = 8;

function refusalOf(response: HttpResponse): ApiError {
  const isProblem = response.getHeader('Content-Type')?.includes('json') && response.getBody();
  return new ApiError(response.getStatus(), isProblem ? (JSON.parse(isProblem) as Schemas['Problem']) : undefined);
}

function mayPass({ status, code }: ApiError): boolean {
  if (status === 429) return code !== 'too_many_unfinished_uploads';
  return status >= 500 || status === 401 || code === 'offset_mismatch';
}

async function authorise(request: HttpRequest): Promise<void> {
  request.setHeader('Authorization', `Bearer ${await accessToken()}`);
}

/** Left to itself, tus-js-client starts again from nothing after any refused HEAD, even a 401 or a proxy's 502. */
async function throwRefusal(request: HttpRequest, response: HttpResponse): Promise<void> {
  const status = response.getStatus();
  const hasExpired = status === 404 && request.getMethod() === 'HEAD';
  if (status < 400 || hasExpired) return;
  if (status === 401) await renewSession();
  throw refusalOf(response);
}

/** To the browser, a file that has been moved or changed looks like a lost connection. */
async function isReadable(file: File): Promise<boolean> {
  return Boolean(
    await file
      .slice(0, 1)
      .arrayBuffer()
      .catch(() => undefined),
  );
}

/** Sends one file. Local storage gets the upload's address, which opens nothing without a token. */
export class TusTransfer implements Transfer {
  private readonly upload: Upload;
  private interruptions = 0;
  private refusals = 0;
  private isStopped = false;
  private cancelWait?: () => void;

  constructor(
    { id, file, target }: Pick<FileUpload, 'id' | 'file' | 'target'>,
    private readonly report: (progress: Partial<UploadProgress>) => void,
  ) {
    this.upload = new Upload(file, {
      endpoint: `${SERVER_URL}/api/v1/uploads`,
      metadata: { filename: file.name, ...target },
      chunkSize: CHUNK_BYTES,
      retryDelays: null,
      fingerprint: () => Promise.resolve(id),
      removeFingerprintOnSuccess: true,
      onBeforeRequest: authorise,
      onAfterResponse: throwRefusal,
      onProgress: (sentBytes) => report({ stage: 'sending', sentBytes }),
      onChunkComplete: () => (this.interruptions = this.refusals = 0),
      onError: (error) => void this.recover(error, file),
      onSuccess: ({ lastResponse }) => report({ stage: 'done', trackId: lastResponse.getHeader('Veza-Track-Id') }),
    });
  }

  start(): void {
    this.interruptions = this.refusals = 0;
    void this.send();
  }

  stop(discards: boolean): void {
    this.isStopped = true;
    this.cancelWait?.();
    // What cannot be discarded now expires by itself.
    this.upload.abort(discards).catch(() => undefined);
  }

  private async send(): Promise<void> {
    this.cancelWait?.();
    const earlier = this.upload.url ? [] : await this.upload.findPreviousUploads().catch(() => []);
    if (earlier[0]) this.upload.resumeFromPreviousUpload(earlier[0]);
    if (!this.isStopped) this.upload.start();
  }

  private async recover(error: Error, file: File): Promise<void> {
    const cause = error instanceof DetailedError ? error.causingError : error;
    if (cause instanceof ApiError) {
      const goesOn = mayPass(cause) && ++this.refusals < MAX_REFUSALS;
      this.report({ stage: goesOn ? 'interrupted' : 'failed', reason: cause.message });
      if (goesOn) this.sendLater();
    } else if (await isReadable(file)) {
      this.report({ stage: 'interrupted', reason: 'The connection was lost. The upload goes on when it is back.' });
      this.sendLater();
    } else {
      this.report({ stage: 'failed', reason: 'The file cannot be read. It may have been moved or changed.' });
    }
  }

  private sendLater(): void {
    if (this.isStopped) return;
    const send = (): void => void this.send();
    const timer = setTimeout(send, Math.min(FIRST_WAIT_MS * 2 ** this.interruptions++, LONGEST_WAIT_MS));
    addEventListener('online', send);
    this.cancelWait = () => {
      clearTimeout(timer);
      removeEventListener('online', send);
    };
  }
}
