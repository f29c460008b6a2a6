export { SUBSONIC_PATH } from './protocol/subsonic-route.decorator.js';
export { SubsonicModule } from './subsonic.module.js';
