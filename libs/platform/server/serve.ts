import { Logger } from '@nestjs/common';
import { findIgnoredSettings, loadSettings, type Settings } from '#libs/platform/config';
import type { RunningService } from './listen.js';
import { runService } from './run-service.js';
import { warnOfLocalDefaults } from './warn-of-local-defaults.js';

/** Starts a server with the settings of the environment, and runs it until a signal ends the process. */
export function serve(start: (settings: Settings) => Promise<RunningService>): Promise<never> {
  return runService(async () => {
    const settings = loadSettings();
    const service = await start(settings);
    warnOfLocalDefaults(settings);
    for (const warning of findIgnoredSettings()) new Logger('Settings').warn(warning);
    return service;
  });
}
