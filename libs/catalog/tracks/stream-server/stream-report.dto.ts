import { applyDecorators } from '@nestjs/common';
import { Validate, ValidatorConstraint, type ValidatorConstraintInterface } from 'class-validator';
import {
  ApiChoice,
  ApiId,
  BaseField,
  EnumField,
  type FieldOptions,
  HTTP_URL_RULE,
  IntField,
  isHttpUrl,
  MAX_URL_LENGTH,
  mustBe,
  StringField,
} from '#libs/platform/http';
import { TRACK_STATUSES, type TrackStatus } from '../versions/track-version.entity.js';

const EXAMPLE_MANIFEST = 'https://stream.example.com/hls/master.m3u8';
const PATH = /^\/(?!\/)[^\s\\]{0,2047}$/;

@ValidatorConstraint({ name: 'isUrlOrPath' })
class UrlOrPathConstraint implements ValidatorConstraintInterface {
  validate(value: unknown): boolean {
    return isHttpUrl(value) || (typeof value === 'string' && PATH.test(value));
  }
}

/** Empty text counts as absent, because a report of a failure has no manifest to name. */
function ManifestField(options?: FieldOptions): PropertyDecorator {
  const rule = mustBe(`${HTTP_URL_RULE}, or a path that starts with /`);
  const normalise = (text: string) => text.trim() || undefined;
  return applyDecorators(
    BaseField({ type: 'string', maxLength: MAX_URL_LENGTH, example: EXAMPLE_MANIFEST }, rule, options, { normalise }),
    Validate(UrlOrPathConstraint, rule),
  );
}

export class StreamReportInput {
  @EnumField(['ready', 'processing', 'failed', 'error'], { description: '`error` means `failed`.' })
  status!: TrackStatus | 'error';

  @ManifestField({ optional: true })
  manifest_url?: string;

  @StringField({ minLength: 0, maxLength: 2000, example: 'The segmenter ran out of disk.', optional: true })
  error?: string;

  @IntField({
    min: 1,
    max: 1_000_000,
    example: 1,
    optional: true,
    description: 'The audio version that the report is about; the current one unless given.',
  })
  version?: number;
}

export class StreamReportView {
  @ApiId() track_id!: string;
  @ApiChoice(TRACK_STATUSES) status!: TrackStatus;
}
