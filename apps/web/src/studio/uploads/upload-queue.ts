import { queryClient } from '../../api/query-client';
import { showError } from '../../api/use-action';
import { TusTransfer } from './tus-transfer';
import {
  allUploads,
  type FileUpload,
  isUnfinished,
  setUploads,
  type UploadProgress,
  type UploadTarget,
} from './upload-state';

const MAX_AT_ONCE = 2;

export const fileIdOf = ({ name, size, lastModified }: File): string => JSON.stringify([name, size, lastModified]);

function startNext(): void {
  const running = allUploads().filter(({ stage }) => stage === 'sending' || stage === 'interrupted');
  const next = allUploads().find(({ stage }) => stage === 'waiting');
  if (!next || running.length >= MAX_AT_ONCE) return;
  next.transfer.start();
  update(next.id, { stage: 'sending' });
}

function update(id: string, progress: Partial<UploadProgress>): void {
  const changed = allUploads().find((upload) => upload.id === id);
  if (!changed) return;
  setUploads(allUploads().map((upload) => (upload === changed ? { ...upload, ...progress } : upload)));
  if (progress.stage === 'done') {
    void queryClient.invalidateQueries({ queryKey: ['studio-tracks'] });
    void queryClient.invalidateQueries({ queryKey: ['storage'] });
  }
  // The user may be on another screen by now.
  if (progress.stage === 'failed') showError(new Error(`${changed.file.name} was not uploaded.`));
  startNext();
}

export function uploadFiles(accountId: string, files: File[], target: UploadTarget): void {
  for (const file of files) {
    // With the target in it, an upload that was begun as public is never resumed for a file that is now private.
    const id = [accountId, fileIdOf(file), JSON.stringify(target)].join(' ');
    if (allUploads().some((upload) => upload.id === id && isUnfinished(upload))) continue;
    const transfer = new TusTransfer({ id, file, target }, (progress) => update(id, progress));
    const others = allUploads().filter((upload) => upload.id !== id);
    setUploads([...others, { id, file, target, transfer, stage: 'waiting', sentBytes: 0 }]);
  }
  startNext();
}

export function retryUpload({ id }: FileUpload): void {
  update(id, { stage: 'waiting' });
}

/** Takes it off the list, and gives it up unless it is done. */
export function removeUpload({ id, stage, transfer }: FileUpload): void {
  if (stage !== 'done') transfer.stop(true);
  setUploads(allUploads().filter((upload) => upload.id !== id));
  startNext();
}
