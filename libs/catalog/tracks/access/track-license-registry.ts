import { Injectable } from '@nestjs/common';
import type { Sql } from '#libs/platform/database';

/** A SELECT of `track_version_id` and `has_original`, with a row for each active licence of the user for the track. */
export type LicensedVersions = (trackId: string | Sql, userId: string) => Sql;

/** The orders module registers its licence query here. It is SQL so that the access check stays one statement. */
@Injectable()
export class TrackLicenseRegistry {
  private source?: LicensedVersions;

  register(source: LicensedVersions): void {
    this.source = source;
  }

  /** Returns undefined when the viewer cannot hold a licence. */
  licensedVersions(trackId: string | Sql, userId: string | undefined): Sql | undefined {
    return userId ? this.source?.(trackId, userId) : undefined;
  }
}
