import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { PersonalDataRegistry } from '#libs/accounts/users';
import {
  manages,
  takenDown,
  TrackOwnerLookup,
  TrackPresenter,
  type TrackRow,
  TracksRepository,
  TrackWriter,
} from '#libs/catalog/tracks';
import { hasStripeUnit } from '#libs/marketplace/providers';
import { Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { ListingsService } from './listings/listings.service.js';
import { ReleaseListingsService } from './listings/release-listings.service.js';
import { assertMayBeExclusive, subjectOf } from './listings/subject.js';
import { inUsualOrder } from './product-files.js';
import { ProductFilesService } from './product-files.service.js';
import { ProductHooks } from './product-hooks.js';
import type { CreateProductInput, ProductListQuery, UpdateProductInput } from './product-input.dto.js';
import { ProductListRepository } from './product-list.repository.js';
import type { ProductRow, ProductTerms } from './product-row.js';
import { type ProductView, toProductView } from './product-view.dto.js';
import { type ProductSelection, ProductsRepository } from './products.repository.js';

export interface ProductPage {
  products: ProductView[];
  next_cursor: string | null;
}

function applyChanges(current: ProductTerms, changes: UpdateProductInput): ProductTerms {
  const { description = current.description, license_terms: licenseTerms = current.licenseTerms } = changes;
  return {
    title: changes.title ?? current.title,
    description,
    unitAmount: changes.unit_amount ?? current.unitAmount,
    isPayWhatYouWant: changes.pay_what_you_want ?? current.isPayWhatYouWant,
    currency: changes.currency ?? current.currency,
    licenseType: changes.license_type ?? current.licenseType,
    licenseTerms,
    files: inUsualOrder(changes.files ?? current.files),
    isExclusive: changes.exclusive ?? current.isExclusive,
  };
}

function priceOf({ unitAmount, currency }: ProductTerms): Record<string, unknown> {
  return { unit_amount: unitAmount, currency };
}

@Injectable()
export class ProductsService implements OnModuleInit {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly products: ProductsRepository,
    private readonly productList: ProductListRepository,
    private readonly tracks: TracksRepository,
    private readonly trackOwner: TrackOwnerLookup,
    private readonly trackWriter: TrackWriter,
    private readonly trackPresenter: TrackPresenter,
    private readonly audit: AuditService,
    private readonly personalData: PersonalDataRegistry,
    private readonly productFiles: ProductFilesService,
    private readonly hooks: ProductHooks,
    private readonly listings: ListingsService,
    private readonly releaseListings: ReleaseListingsService,
  ) {}

  onModuleInit(): void {
    this.trackWriter.onDeletion(async (tx, trackIds, actorId) => {
      await this.listings.withdraw(tx, { trackIds, cause: 'track_deleted', actorId });
      await this.releaseListings.followTracks(tx, trackIds, actorId);
      await this.removeIfByAdmin(tx, { trackIds }, actorId);
    });
    this.personalData.register({
      name: 'products',
      export: async (executor, id) =>
        (await this.products.findAllBySeller(executor, id)).map((product) => ({
          ...this.toView(product, { id, role: 'creator' }),
          purchasable: product.purchasable && product.withdrawnAt === null,
          withdrawn_at: product.withdrawnAt,
        })),
      erase: (tx, userId) => this.products.anonymise(tx, userId),
    });
  }

  async list(caller: Caller | undefined, query: ProductListQuery): Promise<ProductPage> {
    const { rows, nextCursor } = await this.productList.page(query, caller);
    return { products: rows.map((product) => this.toView(product, caller)), next_cursor: nextCursor };
  }

  async get(caller: Caller | undefined, id: string): Promise<ProductView> {
    const product = await this.products.get(this.database, id);
    if (product.isHidden && !manages(caller, product.sellerId)) throw Problem.notFound('product');
    return this.toView(product, caller);
  }

  async create(caller: Caller, input: CreateProductInput): Promise<ProductView> {
    const { trackId, releaseId } = subjectOf(input);
    if (trackId !== null && (await this.trackOwner.requireVisible(trackId, caller)) !== caller.id) {
      throw Problem.forbidden('Only the owner of a track may sell it.');
    }
    this.assertCurrencyAllowed(input.currency);
    const id = randomUUID();
    const { title, unit_amount: unitAmount, currency } = input;
    const defaults = {
      description: null,
      licenseType: 'standard',
      licenseTerms: null,
      isPayWhatYouWant: false,
      isExclusive: false,
      files: inUsualOrder(['original']),
    };
    const terms = applyChanges({ title, unitAmount, currency, ...defaults }, input);
    return this.database.transaction(async (tx) => {
      const tracks: [TrackRow, ...TrackRow[]] =
        trackId === null
          ? await this.releaseListings.lockToList(tx, caller, releaseId)
          : [await this.tracks.lock(tx, trackId)];
      const [track] = tracks;
      if (track.takenDownAt) throw takenDown();
      if (tracks.some(({ status, takenDownAt }) => status === 'failed' && !takenDownAt)) {
        throw new Problem(409, 'track_failed', "The track's audio could not be processed. Upload a new version first.");
      }
      await this.listings.assertNotSoldExclusively(tx, tracks);
      await this.products.insert(tx, { id, sellerId: caller.id, trackId: track.id, releaseId, ...terms });
      await this.listings.refreshOnSale(tx, tracks, caller.id);
      await this.recordAudit(tx, caller.id, 'created', id, {
        track_id: track.id,
        ...(releaseId && { release_id: releaseId }),
        ...priceOf(terms),
      });
      const created = await this.products.get(tx, id);
      await this.productFiles.promise(tx, created, []);
      return this.toView(created, caller);
    });
  }

  update(caller: Caller, id: string, changes: UpdateProductInput): Promise<ProductView> {
    return this.database.transaction(async (tx) => {
      const { product } = await this.lock(tx, id);
      const terms = applyChanges(product, changes);
      assertMayBeExclusive(product.releaseId, terms.isExclusive);
      if (terms.currency !== product.currency) this.assertCurrencyAllowed(terms.currency);
      if (
        Object.entries(terms).every(([name, value]) => isDeepStrictEqual(product[name as keyof ProductTerms], value))
      ) {
        return this.toView(product, caller);
      }
      await this.products.updateTerms(tx, id, terms);
      await this.recordAudit(tx, caller.id, 'updated', id, {
        fields: Object.keys(changes).filter((name) => changes[name as keyof UpdateProductInput] !== undefined),
        from: priceOf(product),
        to: priceOf(terms),
      });
      const updated = await this.products.get(tx, id);
      await this.productFiles.promise(tx, updated, product.files);
      return this.toView(updated, caller);
    });
  }

  withdraw(caller: Caller, id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const { product, tracks } = await this.lock(tx, id);
      await this.products.withdraw(tx, id);
      await this.productFiles.retract(tx, product);
      await this.removeIfByAdmin(tx, { id }, caller.id);
      await this.listings.refreshOnSale(tx, tracks, caller.id);
      await this.recordAudit(tx, caller.id, 'withdrawn', id);
    });
  }

  /** Only its seller or an admin can take a product off sale. */
  private async removeIfByAdmin(tx: Transaction, which: ProductSelection, actorId: string): Promise<void> {
    if (await this.products.markRemoved(tx, which, actorId)) for (const hook of this.hooks.onRemoved) await hook(tx);
  }

  private assertCurrencyAllowed(currency: string): void {
    if (this.settings.STRIPE_SECRET_KEY && !hasStripeUnit(currency)) {
      throw Problem.invalid({ field: 'currency', message: `must be another: sellers cannot be paid in ${currency}` });
    }
    const allowed = this.settings.PRODUCT_CURRENCIES;
    if (allowed === undefined || allowed.includes(currency)) return;
    throw Problem.invalid({ field: 'currency', message: `must be one of ${allowed.join(', ')}` });
  }

  /** A product is guarded by its tracks' row locks, so it is read again once those are held. */
  private async lock(tx: Transaction, id: string): Promise<{ product: ProductRow; tracks: TrackRow[] }> {
    const { sellerId, trackId, releaseId } = await this.products.get(tx, id);
    const tracks = releaseId
      ? await this.releaseListings.lockTracks(tx, sellerId, releaseId)
      : [await this.tracks.lock(tx, trackId)];
    return { tracks, product: await this.products.get(tx, id) };
  }

  private recordAudit(
    tx: Transaction,
    actorId: string,
    event: string,
    resourceId: string,
    details?: Record<string, unknown>,
  ): Promise<void> {
    return this.audit.record(tx, {
      actorId,
      action: `product.${event}`,
      resourceType: 'product',
      resourceId,
      details,
    });
  }

  private toView(product: ProductRow, caller: Pick<Caller, 'id' | 'role'> | undefined): ProductView {
    return toProductView(product, caller, this.trackPresenter.baseUrl);
  }
}
