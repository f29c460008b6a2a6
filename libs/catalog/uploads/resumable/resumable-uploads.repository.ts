import { Injectable } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { columnsOf, Database, type Executor, sql, type Sql, type Transaction } from '#libs/platform/database';
import { ResumableUpload } from './resumable-upload.entity.js';
import { UploadPart } from './upload-part.entity.js';

const COLUMNS = columnsOf(ResumableUpload);

type NewUpload = Pick<ResumableUpload, 'id' | 'ownerId' | 'sizeBytes' | 'metadata'>;

@Injectable()
export class ResumableUploadsRepository {
  private readonly nextExpiry: Sql;

  constructor(
    private readonly database: Database,
    settings: Settings,
  ) {
    this.nextExpiry = sql`now() + ${settings.UPLOAD_EXPIRE_AFTER}::float8 * interval '1 millisecond'`;
  }

  /** Undefined when the owner has `maxOpen` unfinished ones. */
  insert({ id, ownerId, sizeBytes, metadata }: NewUpload, maxOpen: number): Promise<ResumableUpload | undefined> {
    return this.database.first(sql`
      INSERT INTO resumable_uploads (id, owner_id, size_bytes, received_bytes, metadata, expires_at)
      SELECT ${id}::uuid, ${ownerId}::uuid, ${sizeBytes}::bigint, 0, ${metadata}::text, ${this.nextExpiry}
      WHERE (SELECT count(*) FROM resumable_uploads
             WHERE owner_id = ${ownerId} AND track_id IS NULL AND expires_at > now()) < ${maxOpen}
      RETURNING ${COLUMNS}`);
  }

  find(id: string, ownerId: string): Promise<ResumableUpload | undefined> {
    return this.database.first(sql`
      SELECT ${COLUMNS} FROM resumable_uploads WHERE id = ${id} AND owner_id = ${ownerId} AND expires_at > now()`);
  }

  listOf(executor: Executor, ownerId: string): Promise<ResumableUpload[]> {
    return executor.rows(sql`SELECT ${COLUMNS} FROM resumable_uploads WHERE owner_id = ${ownerId} ORDER BY created_at`);
  }

  /** Undefined when the upload has moved on. */
  takeOver({ id, receivedBytes }: ResumableUpload, writerId: string): Promise<ResumableUpload | undefined> {
    return this.database.first(sql`
      UPDATE resumable_uploads SET writer_id = ${writerId}, expires_at = ${this.nextExpiry}
      WHERE id = ${id} AND received_bytes = ${receivedBytes}
      RETURNING ${COLUMNS}`);
  }

  /** Undefined when another request has taken over. */
  addPart(
    tx: Transaction,
    { id, writerId, receivedBytes }: ResumableUpload,
    sizeBytes: number,
    storageKey: string,
  ): Promise<ResumableUpload | undefined> {
    return tx.first(sql`
      WITH moved AS (
        UPDATE resumable_uploads SET received_bytes = received_bytes + ${sizeBytes}, expires_at = ${this.nextExpiry}
        WHERE id = ${id} AND writer_id = ${writerId} AND received_bytes = ${receivedBytes}
        RETURNING ${COLUMNS}
      ), added AS (
        INSERT INTO resumable_upload_parts (upload_id, position, size_bytes, storage_key)
        SELECT id, ${receivedBytes}::bigint, ${sizeBytes}::integer, ${storageKey}::text FROM moved
      )
      SELECT ${COLUMNS} FROM moved`);
  }

  partsOf({ id, receivedBytes }: ResumableUpload): Promise<UploadPart[]> {
    return this.database.rows(sql`
      SELECT ${columnsOf(UploadPart)} FROM resumable_upload_parts
      WHERE upload_id = ${id} AND position < ${receivedBytes} ORDER BY position`);
  }

  /** False when it is gone, or another request has completed it. */
  async complete(tx: Transaction, id: string, trackId: string): Promise<boolean> {
    const changed = await tx.run(sql`
      UPDATE resumable_uploads SET received_bytes = size_bytes, track_id = ${trackId}, expires_at = ${this.nextExpiry}
      WHERE id = ${id} AND track_id IS NULL`);
    await tx.run(sql`DELETE FROM resumable_upload_parts WHERE upload_id = ${id}`);
    return changed === 1;
  }

  async delete(tx: Transaction, ids: string[]): Promise<void> {
    await tx.run(sql`DELETE FROM resumable_uploads WHERE id = ANY(${ids}::uuid[])`);
  }

  lockExpired(tx: Transaction, limit: number): Promise<{ id: string }[]> {
    return tx.rows(sql`
      SELECT id FROM resumable_uploads WHERE expires_at <= now()
      ORDER BY expires_at LIMIT ${limit} FOR UPDATE SKIP LOCKED`);
  }
}
