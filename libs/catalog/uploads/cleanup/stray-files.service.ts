import { Injectable, Logger } from '@nestjs/common';
import { Database, type Transaction } from '#libs/platform/database';
import { Storage } from '#libs/platform/storage';
import { StrayFilesRepository } from './stray-files.repository.js';

const BATCH = 100;

/**
 * Keeps the storage and the database in step across crashes. A file is listed as stray before it is stored, and taken
 * off the list by the transaction that refers to it. Only listed files are ever removed.
 */
@Injectable()
export class StrayFilesService {
  private readonly logger = new Logger(StrayFilesService.name);

  constructor(
    private readonly database: Database,
    private readonly storage: Storage,
    private readonly repository: StrayFilesRepository,
  ) {}

  /** The files that `store` writes under the new `key` are kept if and only if `record` commits. */
  async storeAndRecord<Stored, Result>(
    key: string,
    store: () => Promise<Stored>,
    record: (tx: Transaction, stored: Stored) => Promise<Result>,
  ): Promise<Result> {
    await this.repository.insertPending(key);
    try {
      const stored = await store();
      return await this.database.transaction(async (tx) => {
        if (!(await this.repository.deletePending(tx, key))) {
          throw new Error(`${key} took so long to store that it was removed`);
        }
        return record(tx, stored);
      });
    } catch (error) {
      await this.removeIfStray(key);
      throw error;
    }
  }

  /** Call it in the transaction that deletes the last reference to the files. */
  async scheduleRemoval(tx: Transaction, keys: string[], delaySeconds = 0): Promise<void> {
    if (keys.length > 0) await this.repository.insertDue(tx, keys, delaySeconds);
  }

  /** Checks the list first, since a commit that seemed to fail may have succeeded. The sweep retries failures. */
  async removeIfStray(key: string): Promise<void> {
    try {
      if (!(await this.repository.claim(key))) return;
      await this.storage.remove(key);
      await this.repository.delete(key);
    } catch (err) {
      this.logger.warn({ err, key }, 'A stray file could not be removed yet');
    }
  }

  /** Removes one batch. Returns true when more may be due. */
  async sweep(): Promise<boolean> {
    const keys = await this.repository.claimDue(BATCH);
    for (const key of keys) await this.removeIfStray(key);
    return keys.length === BATCH;
  }
}
