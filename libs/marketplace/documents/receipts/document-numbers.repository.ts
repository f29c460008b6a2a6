import { Injectable } from '@nestjs/common';
import { IsNull } from 'typeorm';
import { columnsOf, Database, empty, sql, type Transaction } from '#libs/platform/database';
import type { DocumentFacts, Money } from './document-facts.js';
import { Document, type DocumentType } from './document.entity.js';

export interface Draft extends Omit<Document, 'number' | 'html' | 'issuedAt'> {
  buyerId: string;
  /** What the provider really took or returned. Null when nothing moved. */
  moved: Money[] | null;
  /** Of the order's receipt, which is the draft itself if it is one. */
  receiptFacts: DocumentFacts;
  receiptNumber: number | null;
  receiptIssuedAt: Date | null;
}

export interface Numbering {
  /** The database's time, so that dates of issue rise with the numbers whatever the servers' clocks say. */
  now: Date;
  last: Record<DocumentType, number>;
}

const DRAFT_COLUMNS = columnsOf(Document, 'd', ['number', 'html', 'issuedAt']);

@Injectable()
export class DocumentNumbersRepository {
  constructor(private readonly database: Database) {}

  hasDrafts(): Promise<boolean> {
    return this.database.getRepository(Document).existsBy({ number: IsNull() });
  }

  /** One issuer at a time, until its transaction ends. No sale or refund takes this lock. */
  async lock(tx: Transaction): Promise<Numbering> {
    await tx.execute(sql`SELECT pg_advisory_xact_lock(hashtext('veza.document_numbers'))`);
    const [numbering] = await tx.query<Numbering>(sql`
      SELECT clock_timestamp()::timestamptz(3) AS now, json_build_object(
        'receipt', (SELECT coalesce(max(number), 0) FROM documents WHERE type = 'receipt'),
        'credit_note', (SELECT coalesce(max(number), 0) FROM documents WHERE type = 'credit_note')) AS last`);
    return numbering as Numbering;
  }

  /** Oldest first. An accepted mismatch is an adjustment with the subject of its sale or refund. */
  findDrafts(tx: Transaction, limit: number, orderId?: string): Promise<Draft[]> {
    return tx.query<Draft>(sql`
      SELECT ${DRAFT_COLUMNS}, o.buyer_id,
             r.facts AS receipt_facts, r.number AS receipt_number, r.issued_at AS receipt_issued_at,
             (SELECT json_agg(m ORDER BY currency) FROM (
                SELECT currency, abs(sum(amount)) AS amount FROM ledger_entries
                WHERE order_id = d.order_id AND account = 'provider_clearing'
                  AND reference IN ('sale:' || d.subject, 'refund:' || d.subject, 'adjustment:' || d.subject)
                GROUP BY currency HAVING sum(amount) <> 0) m) AS moved
      FROM (
        SELECT ${DRAFT_COLUMNS} FROM documents d
        WHERE number IS NULL ${orderId ? sql`AND order_id = ${orderId}` : empty} ORDER BY position LIMIT ${limit}) d
      JOIN orders o ON o.id = d.order_id
      JOIN documents r ON r.order_id = d.order_id AND r.subject = d.order_id::text
      ORDER BY d.position`);
  }

  async markIssued(tx: Transaction, issuedAt: Date, issued: Pick<Document, 'id' | 'number' | 'html'>[]): Promise<void> {
    const rows = JSON.stringify(issued.map(({ id, number, html }) => ({ id, number, html })));
    await tx.execute(sql`
      UPDATE documents d SET number = i.number, html = i.html, issued_at = ${issuedAt}
      FROM json_to_recordset(${rows}) AS i(id uuid, number bigint, html text)
      WHERE d.id = i.id AND d.id = ANY(${issued.map(({ id }) => id)})`);
  }
}
