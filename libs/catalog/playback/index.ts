export { AudioRoute } from './audio-route.decorator.js';
export { DownloadService } from './download.service.js';
export { PlaybackModule } from './playback.module.js';
export { type PlaybackContext, PlaybackService } from './playback.service.js';
