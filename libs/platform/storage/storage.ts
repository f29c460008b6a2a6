/** Both ends are included, as in HTTP. */
export interface ByteRange {
  start: number;
  end: number;
}

export interface ReadOptions {
  /** The caller is done with each chunk when it asks for the next, so one buffer may be reused for all of them. */
  isConsumedInTurn?: boolean;
}

/** Durable file storage, on disk or in S3. Keys are paths built from our own ids, never from user input. */
export abstract class Storage {
  /** Moves a file from a temp folder into storage. Once this resolves it is durable; readers never see part of it. */
  abstract put(key: string, path: string): Promise<void>;

  /** Nothing is opened before the first chunk is asked for, and leaving the loop frees everything. */
  abstract read(key: string, range: ByteRange, options?: ReadOptions): AsyncIterable<Buffer>;

  /** Returns a local path to the file, for reading only. A remote file is first downloaded to `copyPath`. */
  abstract localPath(key: string, copyPath: string): Promise<string>;

  /** Removes a file, or a folder with all that is in it. A missing key is not an error. */
  abstract remove(key: string): Promise<void>;

  /** Rejects when files cannot be stored. */
  abstract ping(): Promise<void>;
}
