export { readCover } from './cover.js';
export { UnusableAudioError } from './ffmpeg.js';
export { SUPPORTED_FORMATS } from './formats.js';
export { type InspectedAudio, inspectAudio } from './inspect.js';
export { MediaModule } from './media.module.js';
export type { Tags } from './tags.js';
export { type Transcoded, Transcoder } from './transcoder.js';
