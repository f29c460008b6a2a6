export { AntivirusService } from './antivirus.service.js';
export { AntivirusModule } from './antivirus.module.js';
