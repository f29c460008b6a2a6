export { SubsonicAuthenticator } from './api-keys/subsonic-authenticator.js';
export { AuthModule } from './auth.module.js';
