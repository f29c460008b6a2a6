export { AudioRoute } from './audio-route.decorator.js';
export { DownloadService, originalOf } from './download.service.js';
export { FileSender } from './file-sender.js';
export { PlaybackModule } from './playback.module.js';
export { PlaybackAccessService, type PlaybackContext } from './playback-access.service.js';
export { PlaybackService } from './playback.service.js';
export { PlayCounter } from './play-counter.js';
