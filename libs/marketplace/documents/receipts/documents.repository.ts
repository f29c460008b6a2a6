import { Injectable } from '@nestjs/common';
import { columnsOf, Database, type Executor, join, raw, sql } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery, type Period } from '#libs/platform/http';
import { Document, type DocumentType } from './document.entity.js';

export interface IssuedDocument extends Document {
  buyerId: string;
  number: number;
  html: string;
  issuedAt: Date;
}

export type ListedDocument = Omit<IssuedDocument, 'html'>;

export interface DocumentSearch extends Period {
  type?: DocumentType;
  number?: number;
  buyerId?: string;
}

const COLUMNS = sql`${columnsOf(Document, 'd')}, o.buyer_id`;
const LIST_COLUMNS = sql`${columnsOf(Document, 'd', ['html'])}, o.buyer_id`;
const SOURCE = raw('documents d JOIN orders o ON o.id = d.order_id');

const keyset = new Keyset<ListedDocument>('DESC', [
  { column: raw('d.issued_at'), type: 'timestamptz', of: (row) => row.issuedAt },
  { column: raw('d.position'), type: 'bigint', of: (row) => row.position },
]);

@Injectable()
export class DocumentsRepository {
  constructor(private readonly database: Database) {}

  async find(id: string, executor: Executor = this.database): Promise<IssuedDocument | undefined> {
    const [document] = await executor.query<IssuedDocument>(sql`
      SELECT ${COLUMNS} FROM ${SOURCE} WHERE d.id = ${id} AND d.number IS NOT NULL`);
    return document;
  }

  /** Drafts too. */
  findStates(orderId: string): Promise<Pick<Document, 'type' | 'refundId' | 'number'>[]> {
    return this.database
      .getRepository(Document)
      .find({ select: { id: true, type: true, refundId: true, number: true }, where: { orderId } });
  }

  findByOrder(orderId: string): Promise<ListedDocument[]> {
    return this.database.query<ListedDocument>(sql`
      SELECT ${LIST_COLUMNS} FROM ${SOURCE} WHERE d.order_id = ${orderId} AND d.number IS NOT NULL ORDER BY d.position`);
  }

  /** Drafts too. */
  findByBuyer(executor: Executor, buyerId: string): Promise<Document[]> {
    return executor.query<Document>(sql`
      SELECT ${columnsOf(Document, 'd')} FROM ${SOURCE} WHERE o.buyer_id = ${buyerId} ORDER BY d.position`);
  }

  async search({ type, number, buyerId, from, to }: DocumentSearch, query: PageQuery): Promise<Page<ListedDocument>> {
    const conditions = [
      keyset.after(query),
      type && sql`d.type = ${type}`,
      number !== undefined && sql`d.number = ${number}`,
      buyerId && sql`o.buyer_id = ${buyerId}`,
      from && sql`d.issued_at >= ${from}`,
      to && sql`d.issued_at < ${to}`,
    ];
    const rows = await this.database.query<ListedDocument>(sql`
      SELECT ${LIST_COLUMNS} FROM ${SOURCE}
      WHERE d.number IS NOT NULL AND ${join(conditions.filter(Boolean), ' AND ')} ${keyset.orderAndLimit(query)}`);
    return keyset.page(rows, query);
  }
}
