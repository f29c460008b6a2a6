import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { type UserSummary, userSummaryOf } from '#libs/accounts/users';
import { type Executor, raw, sql } from '#libs/platform/database';
import { collaboratorRoleOf, type Credit, creditsOf } from '../collaborators/collaborator.sql.js';
import type { TrackRole } from '../collaborators/track-collaborator.entity.js';
import type { TrackPriceView } from './track-card.dto.js';
import { TrackPriceRegistry } from './track-price-registry.js';
import { TrackReleaseRegistry } from './track-release-registry.js';

/** What a card shows beyond the track's own row. */
export interface TrackCard {
  id: string;
  owner: UserSummary;
  playCount: number;
  likeCount: number;
  commentCount: number;
  liked: boolean;
  price: TrackPriceView | null;
  releaseId: string | null;
  credits: Credit[];
  collaboratorRole: TrackRole | null;
}

/** The worker moves plays into `ranked_plays` within seconds, so only the latest days can hold any others. */
const PLAY_COUNT = raw(`card.ranked_plays + (
  SELECT coalesce(sum(s.plays - s.ranked_plays), 0) FROM track_daily_stats s
  WHERE s.track_id = card.id AND s.day >= (now() AT TIME ZONE 'UTC')::date - 1)`);

@Injectable()
export class TrackCardsRepository {
  constructor(
    private readonly prices: TrackPriceRegistry,
    private readonly releases: TrackReleaseRegistry,
  ) {}

  /** Reads a bounded number of rows for each track, however many plays, likes and comments it has. */
  find(executor: Executor, ids: string[], caller: Caller | undefined): Promise<TrackCard[]> {
    const liked = caller
      ? sql`(SELECT count(*) > 0 FROM track_likes WHERE track_id = card.id AND user_id = ${caller.id})`
      : raw('FALSE');
    return executor.query<TrackCard>(sql`
      SELECT card.id, ${userSummaryOf('card.owner_id')} AS owner, ${PLAY_COUNT} AS play_count,
             counts.like_count, counts.comment_count, ${liked} AS liked,
             CASE WHEN card.on_sale THEN (
               SELECT json_build_object('unit_amount', unit_amount, 'currency', currency)
               FROM (${this.prices.offersOf(raw('card.id'))}) offer ORDER BY unit_amount, currency LIMIT 1
             ) END AS price,
             (${this.releases.releaseOf(raw('card.id'), caller)}) AS release_id,
             ${creditsOf(raw('card.id'))} AS credits,
             ${collaboratorRoleOf(raw('card.id'), caller?.id)} AS collaborator_role
      FROM tracks card CROSS JOIN LATERAL (
        SELECT coalesce(sum(amount) FILTER (WHERE kind = 'likes'), 0) AS like_count,
               coalesce(sum(amount) FILTER (WHERE kind = 'comments'), 0) AS comment_count
        FROM track_counts WHERE track_id = card.id
      ) counts
      WHERE card.id = ANY(ARRAY(SELECT unnest(${ids}::uuid[])))`);
  }
}
