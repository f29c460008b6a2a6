import { Injectable } from '@nestjs/common';
import { type Caller, PageLinksService } from '#libs/accounts/access';
import { OrdersService, type OrderView } from '#libs/marketplace/orders';
import type { Executor } from '#libs/platform/database';
import { periodOf, Problem } from '#libs/platform/http';
import { DocumentDraftsService } from './document-drafts.service.js';
import { DocumentIssuer } from './document-issuer.js';
import { parseNumber } from './document-number.js';
import { type AdminDocumentsQuery, type DocumentsView, type DocumentView, toDocumentSummary } from './document.dto.js';
import { DocumentsRepository, type IssuedDocument, type ListedDocument } from './documents.repository.js';

export interface DocumentPage extends DocumentsView {
  next_cursor: string | null;
}

const pathOf = (id: string): string => `/marketplace/documents/${id}`;

/** Not a seller: the operator is the supplier, and a document holds the buyer's address. */
const mayRead = ({ id, role }: Caller, buyerId: string): boolean => id === buyerId || role === 'admin';

@Injectable()
export class DocumentsService {
  constructor(
    private readonly documents: DocumentsRepository,
    private readonly drafts: DocumentDraftsService,
    private readonly issuer: DocumentIssuer,
    private readonly orders: OrdersService,
    private readonly links: PageLinksService,
  ) {}

  /** A document's page and facts, for other modules. It checks no rights. */
  find(executor: Executor, id: string): Promise<IssuedDocument | undefined> {
    return this.documents.find(id, executor);
  }

  async getPage(id: string, caller: Caller | undefined, grant: string | undefined): Promise<string> {
    const reader = await this.links.readerOf(pathOf(id), caller, grant);
    const document = await this.documents.find(id);
    if (!document || !mayRead(reader, document.buyerId)) throw Problem.notFound('document');
    return document.html;
  }

  async listForOrder(caller: Caller, orderId: string): Promise<DocumentsView> {
    const { order } = await this.orders.get(caller, orderId);
    if (!mayRead(caller, order.buyer_id))
      throw Problem.forbidden("Only an order's buyer or an admin reads its documents.");
    if (order.paid_at === null || order.total_amount === 0) return { documents: [] };
    await this.issueWhatIsDue(order);
    return { documents: (await this.documents.findByOrder(orderId)).map((row) => this.toView(row, caller)) };
  }

  async search(admin: Caller, query: AdminDocumentsQuery): Promise<DocumentPage> {
    const named = query.number === undefined ? { type: query.type } : parseNumber(query.number);
    if (!named) throw Problem.invalid({ field: 'number', message: 'must be like R-00000042 or C-00000007' });
    if (query.type && query.type !== named.type) return { documents: [], next_cursor: null };
    const search = { ...named, ...periodOf(query), buyerId: query.buyer_id };
    const { rows, nextCursor } = await this.documents.search(search, query);
    return { documents: rows.map((row) => this.toView(row, admin)), next_cursor: nextCursor };
  }

  private async issueWhatIsDue({ id, refunds }: OrderView): Promise<void> {
    const known = await this.documents.findStates(id);
    const refundIds = new Set(known.map(({ refundId }) => refundId));
    const isMissing =
      known.length === 0 || refunds.some((each) => each.status === 'succeeded' && !refundIds.has(each.id));
    if (isMissing) await this.drafts.catchUp(id);
    if (isMissing || known.some(({ number }) => number === null)) await this.issuer.issueForOrder(id);
  }

  private toView(document: ListedDocument, caller: Caller): DocumentView {
    return { ...toDocumentSummary(document), url: this.links.urlOf(pathOf(document.id), caller) };
  }
}
