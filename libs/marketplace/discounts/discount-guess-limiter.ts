import { createHash } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { JobQueue } from '#libs/platform/jobs';
import { clientAddress, RateLimiter } from '#libs/platform/rate-limits';
import { codeKeyOf, type SellersProduct } from './discount-code.js';
import { DiscountGuessesRepository } from './discount-guesses.repository.js';
import { RedemptionsService } from './redemptions.service.js';

const WINDOW = 15 * 60_000;
const PER_ACCOUNT = 10;
const PER_ADDRESS = 50;

const hash = (text: string): string => createHash('sha256').update(text).digest('base64url');

function tooManyGuesses(until: number): Problem {
  const seconds = Math.max(1, Math.ceil((until - Date.now()) / 1000));
  const detail = `Too many wrong discount codes. Try again in ${seconds} s, or order without one.`;
  return new Problem(429, 'rate_limited', detail, { headers: { 'Retry-After': String(seconds) } });
}

/** Counts different wrong codes. It does so in PostgreSQL, because `RateLimiter` counts by process without Redis. */
@Injectable()
export class DiscountGuessLimiter implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly guesses: DiscountGuessesRepository,
    private readonly redemptions: RedemptionsService,
    private readonly rateLimiter: RateLimiter,
    private readonly jobs: JobQueue,
  ) {}

  onModuleInit(): void {
    this.jobs.schedule('delete-old-discount-guesses', '23 * * * *', () => this.guesses.deleteEnded());
  }

  /**
   * Past the limit it refuses every code, since an answer that differs would tell the right one. Call it before the
   * order's transaction, whose refusal would roll the count back.
   */
  async take(buyerId: string, code: string, products: SellersProduct[]): Promise<void> {
    const found = await this.redemptions.findCovering(this.database, code, products);
    // By seller, or an accomplice who makes each guess a code of their own would hide it.
    const isWrong = products.some((product) => !found.some(({ sellerId }) => sellerId === product.sellerId));
    const account = hash(`account:${buyerId}`);
    const subjects = this.rateLimiter.isOff ? [account] : [account, hash(`address:${clientAddress()}`)];
    await this.database.transaction(async (tx) => {
      const counts = await this.guesses.lock(tx, subjects, new Date(Date.now() + WINDOW));
      const full = counts.filter(
        ({ subject, codes }) => codes.length >= (subject === account ? PER_ACCOUNT : PER_ADDRESS),
      );
      if (full.length > 0) throw tooManyGuesses(Math.max(...full.map(({ windowEndsAt }) => windowEndsAt.getTime())));
      if (isWrong) await this.guesses.add(tx, subjects, hash(codeKeyOf(code)));
    });
  }
}
