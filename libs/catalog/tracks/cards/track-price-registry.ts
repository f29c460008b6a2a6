import { Injectable } from '@nestjs/common';
import { raw, type Sql } from '#libs/platform/database';

/** A SELECT of `unit_amount` and `currency`: the offers that can be bought for the track whose id is `trackId`. */
export type OffersOfTrack = (trackId: Sql) => Sql;

/** The products module registers its query here. It is SQL so that a page of cards stays one statement. */
@Injectable()
export class TrackPriceRegistry {
  private source: OffersOfTrack = () => raw(`SELECT 0 AS unit_amount, '' AS currency WHERE FALSE`);

  register(source: OffersOfTrack): void {
    this.source = source;
  }

  offersOf(trackId: Sql): Sql {
    return this.source(trackId);
  }
}
