export { AntivirusService } from './antivirus.service.js';
export { AntivirusModule } from './antivirus.module.js';
export { acceptsStreamOf } from './stream-limit.js';
