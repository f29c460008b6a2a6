/** Both ends are included, as in HTTP. */
export interface ByteRange {
  start: number;
  end: number;
}

export interface ReadOptions {
  /** The reader is done with each chunk when it asks for the next, so their memory may be used again. */
  isConsumedInTurn?: boolean;
}

/** Where files last. Keys are paths made of our own ids, never of a user's text. */
export abstract class Storage {
  /** Takes a file out of the scratch space. Once this resolves the file is durable; readers never see part of it. */
  abstract put(key: string, path: string): Promise<void>;

  /** Nothing is opened before the first chunk is asked for, and leaving the loop frees everything. */
  abstract read(key: string, range: ByteRange, options?: ReadOptions): AsyncIterable<Buffer>;

  /** The path of a file that may be read but not changed. Where a copy is needed, it is made at `copyPath`. */
  abstract localPath(key: string, copyPath: string): Promise<string>;

  /** Removes a file, or a folder with all that is in it. What is already gone is no error. */
  abstract remove(key: string): Promise<void>;

  /** Rejects when files cannot be stored. */
  abstract ping(): Promise<void>;
}
