import { ApiProperty } from '@nestjs/swagger';
import { ApiProductFiles, PRODUCT_FILES, type ProductFile } from '#libs/marketplace/products';
import { ApiChoice, ApiId, ApiText, ApiTime, EnumField, IntField, StringField, UuidField } from '#libs/platform/http';
import { LICENSE_STATUSES } from './license.entity.js';
import type { LicenseWithTerms } from './licenses.repository.js';

export class DownloadView {
  @ApiChoice(PRODUCT_FILES) file!: ProductFile;

  @ApiText('https://veza.example.com/api/v1/marketplace/licenses/3f2b8c1e/file?expires=1799999999000&signature=Zm9v', {
    description: 'Needs no token. It stops working at `expires_at`, or when the licence ends.',
  })
  url!: string;

  @ApiTime() expires_at!: Date;
}

export class LicensedTrackView {
  @ApiId() track_id!: string;
  @ApiText('Night Drive') title!: string;
  @ApiProperty({ type: Boolean, example: false, description: 'It is then left out of downloads.' })
  taken_down!: boolean;
}

export class LicenseView {
  @ApiId() id!: string;
  @ApiId() product_id!: string;
  @ApiId() order_id!: string;
  @ApiId() track_id!: string;
  @ApiId({ nullable: true, description: 'Set for a whole release. `track_id` is then its first track.' })
  release_id!: string | null;
  @ApiProperty({ type: [LicensedTrackView], description: 'Those of a release, as bought. Empty for one track.' })
  tracks!: LicensedTrackView[];
  @ApiChoice(LICENSE_STATUSES) status!: string;
  @ApiText('Night Drive') title!: string;
  @ApiText('standard') license_type!: string;
  @ApiText('For use in one commercial release.', { nullable: true }) license_terms!: string | null;
  @ApiProperty({
    type: Boolean,
    example: false,
    description: 'Whether it was sold as an exclusive, whatever its name.',
  })
  exclusive!: boolean;
  @ApiProductFiles('What it opens.') files!: ProductFile[];
  @ApiProperty({ type: [DownloadView], description: 'One for each of `files` while it is active. An export has none.' })
  downloads!: DownloadView[];
  @ApiTime({ nullable: true, description: 'When a file was first delivered.' }) first_downloaded_at!: Date | null;
  @ApiTime({ nullable: true }) revoked_at!: Date | null;
  @ApiTime() created_at!: Date;

  @ApiText('https://veza.example.com/api/v1/marketplace/licenses/3f2b8c1e/agreement?grant=Zm9v', {
    description: 'Opens with no headers for an hour.',
  })
  agreement_url!: string;
}

export class DownloadQuery {
  @EnumField(PRODUCT_FILES, {
    optional: true,
    description: 'Unless given, the first that the licence has of `original`, `flac`, `mp3` and `stems`.',
  })
  file?: ProductFile;

  @UuidField({ optional: true, description: 'Only this track of a release, in place of the ZIP of all.' })
  track_id?: string;
}

export class SignedDownloadQuery {
  @EnumField(PRODUCT_FILES, { optional: true })
  file?: ProductFile;

  @UuidField({ optional: true })
  track_id?: string;

  @UuidField({ optional: true, description: 'The API key that the link was given to.' })
  key_id?: string;

  @IntField({ min: 0, max: Number.MAX_SAFE_INTEGER, example: 1_799_999_999_000, optional: true })
  expires?: number;

  @StringField({ maxLength: 200, example: 'Zm9v', verbatim: true, optional: true })
  signature?: string;
}

export function toLicenseView(license: LicenseWithTerms): Omit<LicenseView, 'agreement_url'> {
  return {
    id: license.id,
    product_id: license.productId,
    order_id: license.orderId,
    track_id: license.trackId,
    release_id: license.releaseId,
    tracks: license.tracks.map(({ trackId, title, isTakenDown }) => ({
      track_id: trackId,
      title,
      taken_down: isTakenDown,
    })),
    status: license.status,
    title: license.title,
    license_type: license.licenseType,
    license_terms: license.licenseTerms,
    exclusive: license.isExclusive,
    files: license.files,
    downloads: [],
    first_downloaded_at: license.downloadedAt,
    revoked_at: license.revokedAt,
    created_at: license.createdAt,
  };
}
