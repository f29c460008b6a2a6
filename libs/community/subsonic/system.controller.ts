import { CurrentCaller, type SignedInAccount } from '#libs/accounts/access';
import { usernameKey } from '#libs/accounts/users';
import type { Payload } from './protocol/envelope.js';
import { SubsonicError } from './protocol/subsonic-error.js';
import { type SubsonicParameters, SubsonicParams } from './protocol/subsonic-parameters.js';
import { SubsonicController, SubsonicMethod } from './protocol/subsonic-route.decorator.js';

const FOLDER = { id: 1, name: 'Veza' };

const ROLES = {
  scrobblingEnabled: true,
  downloadRole: true,
  playlistRole: true,
  streamRole: true,
  adminRole: false,
  settingsRole: false,
  uploadRole: false,
  coverArtRole: false,
  commentRole: false,
  podcastRole: false,
  jukeboxRole: false,
  shareRole: false,
  videoConversionRole: false,
};

/** What an app asks when it connects. */
@SubsonicController()
export class SystemController {
  @SubsonicMethod('ping')
  ping(): Payload {
    return {};
  }

  @SubsonicMethod('getLicense')
  getLicense(): Payload {
    return { license: { valid: true } };
  }

  @SubsonicMethod('tokenInfo')
  tokenInfo(@CurrentCaller() { username }: SignedInAccount): Payload {
    return { tokenInfo: { username } };
  }

  @SubsonicMethod('getUser')
  getUser(@CurrentCaller() { username }: SignedInAccount, @SubsonicParams() parameters: SubsonicParameters): Payload {
    if (usernameKey(parameters.optional('username')?.trim() ?? username) !== usernameKey(username)) {
      throw new SubsonicError('forbidden', 'You may only read your own account.');
    }
    return { user: { username, ...ROLES, folder: [FOLDER.id] } };
  }

  @SubsonicMethod('getMusicFolders')
  getMusicFolders(): Payload {
    return { musicFolders: { musicFolder: [FOLDER] } };
  }

  /** The library is read live, so there is never anything to scan. */
  @SubsonicMethod('getScanStatus', 'startScan')
  getScanStatus(): Payload {
    return { scanStatus: { scanning: false } };
  }

  @SubsonicMethod('getPlayQueue')
  getPlayQueue(@CurrentCaller() { username, createdAt }: SignedInAccount): Payload {
    return { playQueue: { username, changed: createdAt.toISOString(), changedBy: '', entry: [] } };
  }
}
