export { Picture } from './picture.entity.js';
export { PictureQuery } from './picture.dto.js';
export { UnusablePictureError } from './picture-errors.js';
export { PictureLinks } from './picture-links.js';
export { PictureRoute, PictureUploadRoute } from './picture-route.decorator.js';
export { type PictureExchange, PictureSender } from './picture-sender.js';
export { PicturesModule } from './pictures.module.js';
export { PicturesRepository } from './pictures.repository.js';
export { PicturesService, pictureFile } from './pictures.service.js';
