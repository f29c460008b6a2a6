import { ApiProperty } from '@nestjs/swagger';
import type { Caller } from '#libs/accounts/access';
import { toUserSummaryView, UserSummaryView } from '#libs/accounts/users';
import { manages, trackCoverUrl } from '#libs/catalog/tracks';
import { ApiId, ApiInteger, ApiText, ApiTime, EXAMPLE_ID } from '#libs/platform/http';
import { PRODUCT_FILES, type ProductFile } from './product-files.js';
import type { ProductRow } from './product-row.js';

const NULLABLE = { nullable: true };
const HIDDEN_IF_PRIVATE = { nullable: true, description: 'Null for a private track, except to its seller.' };
const PUBLIC_ONLY = { nullable: true, description: 'A private track has none.' };
const EXAMPLE_URL = `https://veza.example.com/api/v1/tracks/${EXAMPLE_ID}`;

export function ApiProductFiles(description: string, example: ProductFile[] = ['original']): PropertyDecorator {
  return ApiProperty({ type: 'array', items: { type: 'string', enum: [...PRODUCT_FILES] }, example, description });
}

export class ProductTrackView {
  @ApiText('Harbour Lights') title!: string;
  @ApiText('Example Ensemble', NULLABLE) artist!: string | null;
  @ApiText('House', NULLABLE) genre!: string | null;
  @ApiProperty({ type: Number, example: 122, nullable: true }) bpm!: number | null;
  @ApiText('F# minor', NULLABLE) key!: string | null;
  @ApiProperty({ type: [String], example: ['late night'] }) tags!: string[];
  @ApiProperty({ type: Number, example: 214.6, nullable: true }) duration_seconds!: number | null;
  @ApiText(`${EXAMPLE_URL}/stream`, {
    nullable: true,
    description: 'The 30 s preview, for an `<audio>` element. A private track has none.',
  })
  preview_url!: string | null;
  @ApiText(`${EXAMPLE_URL}/waveform`, PUBLIC_ONLY) waveform_url!: string | null;
  @ApiText(`${EXAMPLE_URL}/cover`, PUBLIC_ONLY) cover_url!: string | null;
}

export class ProductView {
  @ApiId() id!: string;
  @ApiId() seller_id!: string;
  @ApiProperty({ type: UserSummaryView }) seller!: UserSummaryView;
  @ApiId(HIDDEN_IF_PRIVATE) track_id!: string | null;
  @ApiId({ nullable: true, description: 'Set when a whole release is sold. `track_id` is then its first track.' })
  release_id!: string | null;
  @ApiProperty({ type: Boolean, example: false }) exclusive!: boolean;
  @ApiText('Harbour Lights (WAV lease)') title!: string;
  @ApiText('The untagged master.', NULLABLE) description!: string | null;
  @ApiInteger(1299) unit_amount!: number;
  @ApiProperty({ example: false, description: '`unit_amount` is then the least.' }) pay_what_you_want!: boolean;
  @ApiText('EUR') currency!: string;
  @ApiText('standard') license_type!: string;
  @ApiText('Non-exclusive, for one release.', NULLABLE) license_terms!: string | null;
  @ApiProductFiles('What a licence opens.') files!: ProductFile[];
  @ApiProductFiles('Those of `files` that cannot be supplied now, which stops its sale.', [])
  missing_files!: ProductFile[];
  @ApiProperty({
    type: Boolean,
    example: true,
    description:
      'False while the seller is suspended, or the track has failed, is taken down or has been made private since.',
  })
  purchasable!: boolean;
  @ApiProperty({ type: ProductTrackView, ...HIDDEN_IF_PRIVATE }) track!: ProductTrackView | null;
  @ApiTime() created_at!: Date;
  @ApiTime() updated_at!: Date;
}

export function toProductView(
  product: ProductRow,
  caller: Pick<Caller, 'id' | 'role'> | undefined,
  tracksUrl: string,
): ProductView {
  const isPublic = product.visibility === 'public';
  const trackUrl = `${tracksUrl}/${product.trackId}`;
  const showsTrack = isPublic || manages(caller, product.sellerId);
  return {
    id: product.id,
    seller_id: product.sellerId,
    seller: toUserSummaryView(product.seller, caller),
    track_id: showsTrack ? product.trackId : null,
    release_id: product.releaseId,
    exclusive: product.isExclusive,
    title: product.title,
    description: product.description,
    unit_amount: product.unitAmount,
    pay_what_you_want: product.isPayWhatYouWant,
    currency: product.currency,
    license_type: product.licenseType,
    license_terms: product.licenseTerms,
    files: product.files,
    missing_files: product.missingFiles,
    purchasable: product.purchasable,
    track: showsTrack
      ? {
          title: product.trackTitle,
          artist: product.artist,
          genre: product.genre,
          bpm: product.bpm,
          key: product.key,
          tags: product.tags,
          duration_seconds: product.durationSeconds,
          preview_url: isPublic ? `${trackUrl}/stream` : null,
          waveform_url: isPublic ? `${trackUrl}/waveform` : null,
          cover_url: isPublic ? trackCoverUrl(trackUrl, product) : null,
        }
      : null,
    created_at: product.createdAt,
    updated_at: product.updatedAt,
  };
}
