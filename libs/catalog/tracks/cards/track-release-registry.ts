import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { raw, type Sql } from '#libs/platform/database';

/** A SELECT of at most one id: a release that the caller can see, of the track whose id is `trackId`. */
type ReleaseOfTrack = (trackId: Sql, caller: Caller | undefined) => Sql;

/** The releases module registers its query here. It is SQL so that a page of cards stays one statement. */
@Injectable()
export class TrackReleaseRegistry {
  private source: ReleaseOfTrack = () => raw('SELECT NULL::uuid');

  register(source: ReleaseOfTrack): void {
    this.source = source;
  }

  releaseOf(trackId: Sql, caller: Caller | undefined): Sql {
    return this.source(trackId, caller);
  }
}
