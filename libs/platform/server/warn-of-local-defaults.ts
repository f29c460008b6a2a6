import { Logger } from '@nestjs/common';
import type { Settings } from '#libs/platform/config';

/** For `veza serve` and `veza worker`, once their logger is on: these defaults suit only a developer's machine. */
export function warnOfLocalDefaults({ APP_ENV, PUBLIC_URL, isDeployed }: Settings): void {
  const logger = new Logger('Server');
  if (APP_ENV === 'development') {
    logger.warn(
      'Running in development mode: rate limits are loose, and neither a verified email address nor a virus scan ' +
        'is required by default. Set APP_ENV=production on a real server.',
    );
  }
  if (isDeployed && new URL(PUBLIC_URL).hostname === 'localhost') {
    logger.warn('Links in answers and mail point at localhost. Set PUBLIC_URL to where clients reach the API.');
  }
}
