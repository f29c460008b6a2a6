export { DisputesModule } from './disputes.module.js';
export { DisputesService } from './disputes.service.js';
