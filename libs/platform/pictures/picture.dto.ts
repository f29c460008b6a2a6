import { EnumField, StringField, UuidField } from '#libs/platform/http';
import { DEFAULT_SIZE, PICTURE_SIZES } from './picture-limits.js';

export class PictureQuery {
  @EnumField(PICTURE_SIZES.map(String), {
    optional: true,
    description: `Pixels on the longer side; ${DEFAULT_SIZE} unless given. A smaller picture is not enlarged.`,
  })
  size?: string;

  @UuidField({ optional: true, description: "The picture's id, as it comes in its URL. It makes the URL cacheable." })
  v?: string;

  @StringField({ maxLength: 300, example: '', optional: true, description: 'As it comes in a private URL.' })
  grant?: string;
}
