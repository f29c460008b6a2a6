import { Logger } from '@nestjs/common';
import type { ThrottlerStorage } from '@nestjs/throttler';
import type { RedisService } from '#libs/platform/redis';
import { type Count, InMemoryCounter } from './in-memory-counter.js';

type StorageRecord = Awaited<ReturnType<ThrottlerStorage['increment']>>;

// One script, so that requests arriving at once cannot all read the same count.
const COUNT_SCRIPT = `
local hits = redis.call('INCR', KEYS[1])
local left = redis.call('PTTL', KEYS[1])
if left < 0 or left > tonumber(ARGV[1]) then
  redis.call('PEXPIRE', KEYS[1], ARGV[1])
  left = tonumber(ARGV[1])
end
return {hits, left}`;

/** Counts in Redis when it is up. Every hit is also counted in memory, so an outage does not reset the limits. */
export class RateLimitStorage implements ThrottlerStorage {
  private readonly logger = new Logger(RateLimitStorage.name);
  private readonly countsByWindow = new Map<number, InMemoryCounter>();
  private isFailing = false;

  constructor(private readonly redis: RedisService) {}

  async increment(key: string, window: number, limit: number): Promise<StorageRecord> {
    const local = this.countLocally(key, window);
    const { hits, endsAt } = (this.redis.ready && (await this.countInRedis(key, window))) ?? local;
    const seconds = Math.max(1, Math.ceil((endsAt - Date.now()) / 1000));
    return { totalHits: hits, timeToExpire: seconds, isBlocked: hits > limit, timeToBlockExpire: seconds };
  }

  private countLocally(key: string, window: number): Count {
    let counts = this.countsByWindow.get(window);
    if (!counts) this.countsByWindow.set(window, (counts = new InMemoryCounter(window)));
    return counts.hit(key);
  }

  private async countInRedis(key: string, window: number): Promise<Count | undefined> {
    try {
      const [hits, left] = (await this.redis.ready?.eval(COUNT_SCRIPT, 1, `rate:${key}`, window)) as [number, number];
      this.isFailing = false;
      return { hits, endsAt: Date.now() + left };
    } catch (err) {
      if (!this.isFailing) this.logger.warn({ err }, 'Redis did not count a request; the local count is used');
      this.isFailing = true;
      return undefined;
    }
  }
}
