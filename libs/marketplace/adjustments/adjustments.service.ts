import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PersonalDataRegistry } from '#libs/accounts/users';
import type { Transaction } from '#libs/platform/database';
import { Keyset, periodOf, Problem } from '#libs/platform/http';
import { IdempotencyService } from '#libs/platform/idempotency';
import { AdjustmentBookingService } from './adjustment-booking.service.js';
import { AdjustmentChecksService } from './adjustment-checks.service.js';
import {
  type AdjustmentInput,
  type AdjustmentsQuery,
  type AdjustmentView,
  toAdjustmentView,
} from './adjustment.dto.js';
import { AdjustmentsRepository, type NewAdjustment } from './adjustments.repository.js';

export interface AdjustmentAnswer {
  adjustment: AdjustmentView;
}

export interface AdjustmentPage {
  adjustments: AdjustmentView[];
  next_cursor: string | null;
}

@Injectable()
export class AdjustmentsService implements OnModuleInit {
  constructor(
    private readonly idempotency: IdempotencyService,
    private readonly adjustments: AdjustmentsRepository,
    private readonly checks: AdjustmentChecksService,
    private readonly booking: AdjustmentBookingService,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'adjustments',
      export: async (executor, sellerId) => {
        const own = await Keyset.readAllPages((page) => this.adjustments.list({ sellerId }, page, executor));
        return own.map((adjustment) => ({ ...toAdjustmentView(adjustment), created_by: undefined }));
      },
      // These are accounting records.
      erase: () => Promise.resolve(),
    });
  }

  create(adminId: string, input: AdjustmentInput, key: string | undefined): Promise<AdjustmentAnswer> {
    const { type, amount, currency, reason, seller_id: sellerId = null } = input;
    return this.bookOnce(adminId, key, [type, amount, currency, reason, sellerId], async (tx, id) => {
      const adjustment = { id, type, sellerId, currency, amount, reason, reversesId: null, createdBy: adminId };
      await this.checks.check(tx, adjustment, input.confirm ?? false);
      return adjustment;
    });
  }

  reverse(adminId: string, reversesId: string, reason: string, key: string | undefined): Promise<AdjustmentAnswer> {
    return this.bookOnce(adminId, key, [reversesId, reason], async (tx, id) => {
      const original = await this.adjustments.find(reversesId, tx);
      if (!original) throw Problem.notFound('adjustment');
      if (original.reversal) throw new Problem(409, 'already_reversed', `It was undone by ${original.reversal.id}.`);
      if (original.reversesId) {
        throw new Problem(409, 'not_reversible', 'A counter-booking cannot be undone. Book the adjustment anew.');
      }
      const { type, sellerId, currency, amount } = original;
      return { id, type, sellerId, currency, amount: -amount, reason, reversesId, createdBy: adminId };
    });
  }

  async get(id: string): Promise<AdjustmentAnswer> {
    const adjustment = await this.adjustments.find(id);
    if (!adjustment) throw Problem.notFound('adjustment');
    return { adjustment: toAdjustmentView(adjustment) };
  }

  async list(query: AdjustmentsQuery): Promise<AdjustmentPage> {
    const filters = { ...periodOf(query), type: query.type, sellerId: query.seller_id };
    const { rows, nextCursor } = await this.adjustments.list(filters, query);
    return { adjustments: rows.map(toAdjustmentView), next_cursor: nextCursor };
  }

  private bookOnce(
    userId: string,
    key: string | undefined,
    input: unknown[],
    prepare: (tx: Transaction, id: string) => Promise<NewAdjustment>,
  ): Promise<AdjustmentAnswer> {
    return this.idempotency.run(
      { userId, operation: 'adjustment', key, input },
      {
        open: async (tx, id) => {
          await this.adjustments.lockAll(tx);
          await this.booking.book(tx, await prepare(tx, id));
          return id;
        },
        finish: (id) => this.get(id),
        resume: (id) => this.get(id),
      },
    );
  }
}
