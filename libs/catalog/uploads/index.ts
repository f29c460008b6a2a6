export { AudioRetentionService } from './cleanup/audio-retention.service.js';
export { UploadsModule } from './uploads.module.js';
