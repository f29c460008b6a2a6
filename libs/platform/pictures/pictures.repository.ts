import { Injectable } from '@nestjs/common';
import { And, Any, IsNull, Like, Not, Raw } from 'typeorm';
import { Database, type Executor, sql, type Transaction } from '#libs/platform/database';
import { Picture } from './picture.entity.js';

export type NewPicture = Omit<Picture, 'removeAfter' | 'createdAt'>;

const IN_USE = { removeAfter: IsNull() };
const DISCARDED = { removeAfter: (): string => 'now()' };

/** Finds only pictures that are in use. One that is discarded leaves the storage at the next sweep. */
@Injectable()
export class PicturesRepository {
  private readonly exemptPrefixes: string[] = [];

  constructor(private readonly database: Database) {}

  find(id: string): Promise<Picture | null> {
    return this.database.getRepository(Picture).findOneBy({ id, ...IN_USE });
  }

  /** For a subject that has one picture at most. */
  findByPath(executor: Executor, path: string): Promise<Picture | null> {
    return executor.getRepository(Picture).findOneBy({ path, ...IN_USE });
  }

  findByOwner(executor: Executor, ownerId: string): Promise<Picture[]> {
    return executor.getRepository(Picture).find({ where: { ownerId, ...IN_USE }, order: { createdAt: 'ASC' } });
  }

  /** Comes before the files are stored, so that a crash leaves none behind. */
  async insertPending(picture: NewPicture): Promise<void> {
    await this.database.getRepository(Picture).insert({ ...picture, removeAfter: () => `now() + interval '2 hours'` });
  }

  /** Returns false when it is too late. The margin keeps this clear of a sweep that is removing the files. */
  async markInUse(tx: Transaction, id: string): Promise<boolean> {
    const removeAfter = Raw((column) => `${column} > clock_timestamp() + interval '1 hour'`);
    const { affected } = await tx.getRepository(Picture).update({ id, removeAfter }, { removeAfter: null });
    return affected === 1;
  }

  /** The subjects must be locked. */
  async discardByPaths(tx: Transaction, paths: string[]): Promise<void> {
    await tx.getRepository(Picture).update({ path: Any(paths), ...IN_USE }, DISCARDED);
  }

  /** For a module that decides by itself which of a deleted account's pictures stay. Call it in `onModuleInit`. */
  exemptFromErasure(pathPrefix: string): void {
    this.exemptPrefixes.push(pathPrefix);
  }

  async discardByOwner(tx: Transaction, ownerId: string): Promise<void> {
    const path = And(Like('%'), ...this.exemptPrefixes.map((prefix) => Not(Like(`${prefix}%`))));
    await tx.getRepository(Picture).update({ ownerId, path, ...IN_USE }, DISCARDED);
  }

  /** Returns the ids of pictures to remove, and puts their next attempt off in case this one fails. */
  async claimDue(limit: number): Promise<string[]> {
    const due = await this.database.query<Pick<Picture, 'id'>>(sql`
      UPDATE pictures SET remove_after = now() + interval '10 minutes'
      WHERE id = ANY(ARRAY(
        SELECT id FROM pictures WHERE remove_after <= now() ORDER BY remove_after LIMIT ${limit} FOR UPDATE SKIP LOCKED))
      RETURNING id`);
    return due.map(({ id }) => id);
  }

  async delete(id: string): Promise<void> {
    await this.database.getRepository(Picture).delete({ id });
  }
}
