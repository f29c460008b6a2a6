import { createHmac, randomInt } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { deriveKey, Settings } from '#libs/platform/config';
import { Database, raw, sql, type Sql, type Transaction } from '#libs/platform/database';
import type { TrackVersion } from '../versions/track-version.entity.js';

const SHARDS = 8;
const MIN_LISTEN_SECONDS = 30 * 60;

type PlayedVersion = Pick<TrackVersion, 'trackId' | 'durationSeconds'>;

/** Builds the upsert of today's counter for each `track_id` in `source`. */
function addToToday(counter: 'plays' | 'downloads' | 'likes', amount: number, source: Sql): Sql {
  const column = raw(counter);
  return sql`
    INSERT INTO track_daily_stats AS stats (track_id, day, shard, ${column})
    SELECT track_id, (now() AT TIME ZONE 'UTC')::date, ${randomInt(SHARDS)}::smallint, ${amount}::integer FROM ${source}
    ON CONFLICT (track_id, day, shard) DO UPDATE SET ${column} = stats.${column} + excluded.${column}`;
}

/** `listener` is any text that stays the same for one person: a user's id, or an address and a user agent. */
@Injectable()
export class TrackCountersRepository {
  private readonly key: Buffer;

  constructor(
    private readonly database: Database,
    settings: Settings,
  ) {
    this.key = deriveKey(settings, 'track listeners');
  }

  /** May be called for every range request: a listener counts once in 30 minutes, or in the track's length. Returns whether it counted. */
  countPlay(version: PlayedVersion, listener: string): Promise<boolean> {
    return this.countOnce('plays', version, listener);
  }

  countDownload(version: PlayedVersion, listener: string): Promise<boolean> {
    return this.countOnce('downloads', version, listener);
  }

  async countLikes(tx: Transaction, trackIds: string[], amount: 1 | -1): Promise<void> {
    await tx.execute(addToToday('likes', amount, sql`unnest(${trackIds.toSorted()}::uuid[]) AS track_id`));
  }

  private async countOnce(counter: 'plays' | 'downloads', version: PlayedVersion, listener: string): Promise<boolean> {
    const fingerprint = createHmac('sha256', this.key).update(`${counter} ${version.trackId} ${listener}`).digest();
    const seconds = Math.max(MIN_LISTEN_SECONDS, version.durationSeconds ?? 0);
    // NOT EXISTS keeps a repeat from writing anything; ON CONFLICT handles concurrent requests.
    const counted = await this.database.execute(sql`
      WITH new_listen AS (
        INSERT INTO track_listens AS listen (fingerprint, ends_at)
        SELECT ${fingerprint}::bytea, now() + make_interval(secs => ${seconds})
        WHERE NOT EXISTS (SELECT FROM track_listens WHERE fingerprint = ${fingerprint} AND ends_at > now())
        ON CONFLICT (fingerprint) DO UPDATE SET ends_at = excluded.ends_at WHERE listen.ends_at <= now()
        RETURNING ${version.trackId}::uuid AS track_id
      )
      ${addToToday(counter, 1, raw('new_listen'))}`);
    return counted > 0;
  }
}
