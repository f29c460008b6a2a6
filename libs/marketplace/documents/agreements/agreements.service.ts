import { Injectable } from '@nestjs/common';
import { type Caller, PageLinksService } from '#libs/accounts/access';
import { agreementPath, OrdersService } from '#libs/marketplace/orders';
import { Problem } from '#libs/platform/http';
import type { AgreementFacts } from './agreement-facts.js';
import { agreementPage } from './agreement-page.js';
import type { AgreementsView } from './agreement.dto.js';
import { AgreementsRepository } from './agreements.repository.js';

function mayRead({ id, role }: Caller, { buyerId, sellerId }: AgreementFacts): boolean {
  return id === buyerId || id === sellerId || role === 'admin';
}

@Injectable()
export class AgreementsService {
  constructor(
    private readonly agreements: AgreementsRepository,
    private readonly orders: OrdersService,
    private readonly links: PageLinksService,
  ) {}

  async getPage(licenseId: string, caller: Caller | undefined, grant: string | undefined): Promise<string> {
    const reader = await this.links.readerOf(agreementPath(licenseId), caller, grant);
    const facts = await this.agreements.find(licenseId);
    if (!facts || !mayRead(reader, facts)) throw Problem.notFound('licence');
    return agreementPage(facts);
  }

  async listForOrder(caller: Caller, orderId: string): Promise<AgreementsView> {
    await this.orders.get(caller, orderId);
    const readable = (await this.agreements.findByOrder(orderId)).filter((facts) => mayRead(caller, facts));
    return {
      agreements: readable.map(({ licenseId, title, revokedAt }) => ({
        license_id: licenseId,
        title,
        url: this.links.urlOf(agreementPath(licenseId), caller),
        revoked_at: revokedAt,
      })),
    };
  }
}
