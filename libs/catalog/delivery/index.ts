export { type Deliverable, type Deliverables, DELIVERY_ERRORS, requireReady } from './deliverable.js';
export { DeliveryFilesService } from './delivery-files.service.js';
export { DeliveryModule } from './delivery.module.js';
export { undeliverableFilesOf } from './delivery.sql.js';
