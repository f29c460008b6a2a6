export { CoversModule } from './covers.module.js';
export { TagCoversService } from './tag-covers.service.js';
export { CoversService } from './covers.service.js';
export { CoverDeliveryService } from './cover-delivery.service.js';
