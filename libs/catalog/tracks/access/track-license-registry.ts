import { Injectable } from '@nestjs/common';
import { raw, type Sql } from '#libs/platform/database';

/** A SELECT of one uuid column: the versions of the track for which the user holds an active licence. */
export type LicensedVersions = (trackId: string, userId: string) => Sql;

/** Filled by the library that sells licences. It takes SQL so that deciding access stays one statement. */
@Injectable()
export class TrackLicenseRegistry {
  private source?: LicensedVersions;

  register(source: LicensedVersions): void {
    this.source = source;
  }

  versionsHeld(trackId: string, userId: string | undefined): Sql {
    return this.source && userId ? this.source(trackId, userId) : raw('SELECT NULL::uuid WHERE FALSE');
  }
}
