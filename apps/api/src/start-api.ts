import helmet from 'helmet';
import { SUBSONIC_PATH } from '#libs/community/subsonic';
import type { Settings } from '#libs/platform/config';
import { createApplication, listen, type RunningService } from '#libs/platform/server';
import { ApiModule } from './api.module.js';
import { compressJson } from './compress-json.js';
import { configureCors } from './cors.js';
import { serveHomePage } from './home-page.js';
import { setupSwagger } from './openapi/swagger-ui.js';
import { serveWebAssets, WEB_PATH } from './web-app/web-assets.js';

export async function startApi(settings: Settings): Promise<RunningService> {
  const app = await createApplication(ApiModule, settings, [`${SUBSONIC_PATH}/{*method}`, `${WEB_PATH}{/*path}`]);
  app.use(
    helmet({
      // Upgrading requests would break Swagger UI wherever it is served over plain HTTP.
      contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } },
      // Pages on other origins play streams and show covers.
      crossOriginResourcePolicy: { policy: 'cross-origin' },
    }),
  );
  configureCors(app, settings);
  app.use(compressJson());
  setupSwagger(app);
  serveHomePage(app, settings);
  if (settings.WEB_ENABLE) serveWebAssets(app);
  return listen(app, settings);
}
