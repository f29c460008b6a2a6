import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { agreementPage } from './agreements/agreement-page.js';
import { AgreementsRepository } from './agreements/agreements.repository.js';
import { formatNumber } from './receipts/document-number.js';
import type { Document } from './receipts/document.entity.js';
import { DocumentsRepository } from './receipts/documents.repository.js';

function toExport({ id, type, number, orderId, facts, html, issuedAt }: Document): object {
  const formatted = number === null ? null : formatNumber({ type, number });
  return {
    id,
    type,
    number: formatted,
    order_id: orderId,
    customer: facts.customer ?? null,
    html,
    issued_at: issuedAt,
  };
}

/** Nothing is erased: documents are accounting records, and an agreement is also the other party's. */
@Injectable()
export class DocumentsPersonalData implements OnModuleInit {
  constructor(
    private readonly personalData: PersonalDataRegistry,
    private readonly documents: DocumentsRepository,
    private readonly agreements: AgreementsRepository,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'documents',
      export: async (executor, id) => ({
        documents: (await this.documents.findByBuyer(executor, id)).map(toExport),
        agreements: (await this.agreements.findByBuyer(executor, id)).map((facts) => ({
          license_id: facts.licenseId,
          html: agreementPage(facts),
        })),
        names_as_seller: await this.agreements.findSellerNames(executor, id),
      }),
      erase: () => Promise.resolve(),
    });
  }
}
