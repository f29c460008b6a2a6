import { useSyncExternalStore } from 'react';

/** The tus metadata: a new track's fields, or a `track_id` for a new version, with a `kind` for an attachment. */
export type UploadTarget = Partial<
  Record<'visibility' | 'downloadable' | 'public_playback' | 'track_id' | 'kind', string>
>;

export interface UploadProgress {
  stage: 'waiting' | 'sending' | 'interrupted' | 'failed' | 'done';
  sentBytes: number;
  /** Why it has failed, or is interrupted. */
  reason?: string;
  trackId?: string;
}

export interface Transfer {
  start: () => void;
  /** With `discards`, the server also drops the bytes that it has. */
  stop: (discards: boolean) => void;
}

export interface FileUpload extends UploadProgress {
  /** The same for the same account, file and target. */
  id: string;
  file: File;
  target: UploadTarget;
  transfer: Transfer;
}

const listeners = new Set<() => void>();

// Outside React, so that uploads go on while the screens change.
let uploads: FileUpload[] = [];

export const allUploads = (): FileUpload[] => uploads;
export const isUnfinished = ({ stage }: FileUpload): boolean => stage !== 'done' && stage !== 'failed';

export function setUploads(next: FileUpload[]): void {
  uploads = next;
  for (const listener of listeners) listener();
}

/** The server keeps the bytes, so their owner can go on later by choosing the same files. */
export function stopUploads(): void {
  for (const { transfer } of uploads) transfer.stop(false);
  setUploads([]);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useUploads(): FileUpload[] {
  return useSyncExternalStore(subscribe, allUploads);
}
