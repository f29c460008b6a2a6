import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { TrackVersion } from '#libs/catalog/tracks';
import { TrackAttachment } from '#libs/catalog/uploads';
import { columnsOf, Database, type Executor, sql, type Transaction } from '#libs/platform/database';

@Injectable()
export class OrderedFilesRepository {
  constructor(private readonly database: Database) {}

  findVersions(ids: string[]): Promise<TrackVersion[]> {
    return this.database.getRepository(TrackVersion).findBy({ id: In(ids) });
  }

  /** Returns the versions whose tracks have stems. The lock makes a deletion of those wait, and then see the order. */
  async insertStems(tx: Transaction, orderItemId: string, versionIds: string[]): Promise<Set<string>> {
    const served = await tx.query<{ versionId: string }>(sql`
      WITH stems AS (
        SELECT a.id, v.id AS version_id FROM track_versions v JOIN track_attachments a ON a.track_id = v.track_id
        WHERE v.id = ANY(${versionIds}::uuid[]) AND a.kind = 'stems' AND a.deleted_at IS NULL
        ORDER BY a.id FOR SHARE OF a
      ), kept AS (
        INSERT INTO order_item_attachments (order_item_id, attachment_id) SELECT ${orderItemId}::uuid, id FROM stems
      )
      SELECT DISTINCT version_id FROM stems`);
    return new Set(served.map(({ versionId }) => versionId));
  }

  findStems(orderItemId: string, versionIds: string[]): Promise<TrackAttachment[]> {
    return this.database.query<TrackAttachment>(sql`
      SELECT ${columnsOf(TrackAttachment, 'a')}
      FROM order_item_attachments o JOIN track_attachments a ON a.id = o.attachment_id
      JOIN track_versions v ON v.track_id = a.track_id AND v.id = ANY(${versionIds}::uuid[])
      WHERE o.order_item_id = ${orderItemId}
      ORDER BY array_position(${versionIds}::uuid[], v.id), a.created_at, a.id`);
  }

  /** Returns those of `attachmentIds` that appear in any order, with one index probe for each. */
  async findOrderedAttachmentIds(executor: Executor, attachmentIds: string[]): Promise<string[]> {
    const rows = await executor.query<{ id: string }>(sql`
      SELECT id FROM unnest(${attachmentIds}::uuid[]) AS wanted (id)
      WHERE EXISTS (SELECT FROM order_item_attachments WHERE attachment_id = wanted.id)`);
    return rows.map(({ id }) => id);
  }
}
