import { IntersectionType } from '@nestjs/swagger';
import { TrackAccessQuery } from '#libs/catalog/tracks';
import { PictureQuery } from '#libs/platform/pictures';

export class TrackCoverQuery extends IntersectionType(PictureQuery, TrackAccessQuery) {}
