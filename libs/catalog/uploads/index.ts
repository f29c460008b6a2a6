export { attachmentFile } from './attachments/attachment-file.js';
export { AttachmentsService } from './attachments/attachments.service.js';
export { TrackAttachment } from './attachments/track-attachment.entity.js';
export { AudioRetentionService } from './cleanup/audio-retention.service.js';
export { StrayFilesService } from './cleanup/stray-files.service.js';
export { sanitiseFilename } from './filename.js';
export { UploadsModule } from './uploads.module.js';
export { versionFolder } from './version-folder.js';
