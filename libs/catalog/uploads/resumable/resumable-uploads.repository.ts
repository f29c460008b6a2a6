import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, IsNull, LessThan, Raw, Repository } from 'typeorm';
import { Settings } from '#libs/platform/config';
import { columnsOf, Database, type Executor, raw, sql, type Transaction } from '#libs/platform/database';
import { ResumableUpload } from './resumable-upload.entity.js';
import { UploadPart } from './upload-part.entity.js';

const COLUMNS = columnsOf(ResumableUpload);

type NewUpload = Pick<ResumableUpload, 'id' | 'ownerId' | 'sizeBytes' | 'metadata'>;

/** Expiry is by the database's clock, which all replicas share. */
@Injectable()
export class ResumableUploadsRepository {
  /** An SQL expression. */
  private readonly nextExpiry: string;

  constructor(
    private readonly database: Database,
    @InjectRepository(ResumableUpload) private readonly uploads: Repository<ResumableUpload>,
    @InjectRepository(UploadPart) private readonly parts: Repository<UploadPart>,
    settings: Settings,
  ) {
    this.nextExpiry = `now() + ${settings.UPLOAD_EXPIRE_AFTER} * interval '1 millisecond'`;
  }

  /** Returns undefined when the owner already has `maxOpen` unfinished uploads. */
  async insert(
    tx: Transaction,
    { id, ownerId, sizeBytes, metadata }: NewUpload,
    maxOpen: number,
  ): Promise<ResumableUpload | undefined> {
    const [upload] = await tx.query<ResumableUpload>(sql`
      INSERT INTO resumable_uploads (id, owner_id, size_bytes, received_bytes, metadata, expires_at)
      SELECT ${id}::uuid, ${ownerId}::uuid, ${sizeBytes}::bigint, 0, ${metadata}::text, ${raw(this.nextExpiry)}
      WHERE (SELECT count(*) FROM resumable_uploads
             WHERE owner_id = ${ownerId} AND track_id IS NULL AND expires_at > now()) < ${maxOpen}
      RETURNING ${COLUMNS}`);
    return upload;
  }

  findUnexpired(id: string, ownerId: string): Promise<ResumableUpload | null> {
    return this.uploads.findOneBy({ id, ownerId, expiresAt: Raw((column) => `${column} > now()`) });
  }

  findByOwner(executor: Executor, ownerId: string): Promise<ResumableUpload[]> {
    return executor.getRepository(ResumableUpload).find({ where: { ownerId }, order: { createdAt: 'ASC' } });
  }

  /** Makes `writerId` the only request that may add bytes. Returns undefined when the offset has changed. */
  async claim({ id, receivedBytes }: ResumableUpload, writerId: string): Promise<ResumableUpload | undefined> {
    const [upload] = await this.database.query<ResumableUpload>(sql`
      UPDATE resumable_uploads SET writer_id = ${writerId}, expires_at = ${raw(this.nextExpiry)}
      WHERE id = ${id} AND received_bytes = ${receivedBytes}
      RETURNING ${COLUMNS}`);
    return upload;
  }

  /** Returns the upload at its new offset, or undefined when another request has claimed it. */
  async addPart(
    tx: Transaction,
    { id, writerId, receivedBytes }: ResumableUpload,
    sizeBytes: number,
    storageKey: string,
  ): Promise<ResumableUpload | undefined> {
    const [upload] = await tx.query<ResumableUpload>(sql`
      UPDATE resumable_uploads SET received_bytes = received_bytes + ${sizeBytes}, expires_at = ${raw(this.nextExpiry)}
      WHERE id = ${id} AND writer_id = ${writerId} AND received_bytes = ${receivedBytes}
      RETURNING ${COLUMNS}`);
    if (upload)
      await tx.getRepository(UploadPart).insert({ uploadId: id, position: receivedBytes, sizeBytes, storageKey });
    return upload;
  }

  findParts({ id, receivedBytes }: ResumableUpload): Promise<UploadPart[]> {
    return this.parts.find({ where: { uploadId: id, position: LessThan(receivedBytes) }, order: { position: 'ASC' } });
  }

  /** Returns false when the upload is gone, or another request has completed it. */
  async complete(tx: Transaction, id: string, trackId: string): Promise<boolean> {
    const { affected } = await tx
      .getRepository(ResumableUpload)
      .update(
        { id, trackId: IsNull() },
        { trackId, receivedBytes: () => 'size_bytes', expiresAt: () => this.nextExpiry },
      );
    await tx.getRepository(UploadPart).delete({ uploadId: id });
    return affected === 1;
  }

  async delete(tx: Transaction, ids: string[]): Promise<void> {
    await tx.getRepository(ResumableUpload).delete({ id: In(ids) });
  }

  /** Returns the ids of expired uploads, skipping those that another sweep has locked. */
  async lockExpired(tx: Transaction, limit: number): Promise<string[]> {
    const expired = await tx.getRepository(ResumableUpload).find({
      select: { id: true },
      where: { expiresAt: Raw((column) => `${column} <= now()`) },
      order: { expiresAt: 'ASC' },
      take: limit,
      lock: { mode: 'pessimistic_write', onLocked: 'skip_locked' },
    });
    return expired.map(({ id }) => id);
  }
}
