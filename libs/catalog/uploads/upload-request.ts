import type { Caller } from '#libs/accounts/access';
import type { FormFields } from './read-multipart.js';

/** What a client sent with its file, by either protocol. */
export interface UploadRequest {
  caller: Caller;
  via: 'multipart' | 'tus';
  /** The track that gets a new version or an attachment. Without it, the upload creates a track. */
  trackId?: string;
  /** Of a tus upload. An attachment takes it as its own id. */
  uploadId?: string;
  filename?: string;
  fields: FormFields;
  /** Now, unless given. A `publish_at` that passes while the file arrives is still accepted. */
  startedAt?: Date;
}
