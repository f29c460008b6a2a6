import type { Payload } from './protocol/envelope.js';
import { SubsonicController, SubsonicMethod } from './protocol/subsonic-route.decorator.js';

const EXTENSIONS = ['apiKeyAuthentication', 'formPost'].map((name) => ({ name, versions: [1] }));

/** An app reads this to choose how it logs in. */
@SubsonicController({ needsLogin: false })
export class ExtensionsController {
  @SubsonicMethod('getOpenSubsonicExtensions')
  getExtensions(): Payload {
    return { openSubsonicExtensions: EXTENSIONS };
  }
}
