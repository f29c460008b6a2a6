export { AudioRoute } from './audio-route.decorator.js';
export { DownloadService } from './download.service.js';
export { PlaybackModule } from './playback.module.js';
export { PlaybackAccessService, type PlaybackContext } from './playback-access.service.js';
