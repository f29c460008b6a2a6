export { TempFolderService } from './temp-folder.service.js';
export { type ByteRange, Storage } from './storage.js';
export { openStorage, StorageModule } from './storage.module.js';
export { isCached, requestedRange } from './range-requests.js';
export { FileRoute, type FileRouteOptions } from './file-route.decorator.js';
export { extensionOf } from './portable-names.js';
export { type Zip, type ZippedFile, ZipSender } from './zip-sender.js';
