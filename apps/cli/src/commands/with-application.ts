import type { INestApplication } from '@nestjs/common';
import { createApplication } from '#libs/platform/server';
import { CliModule } from '../cli.module.js';
import { withSettings } from './with-settings.js';

/** Runs `work` on the application's services, without listening on a port or running jobs. */
export function withApplication<Result>(work: (app: INestApplication) => Promise<Result>): Promise<Result> {
  return withSettings(async (settings) => {
    const app = await createApplication(CliModule, settings);
    try {
      return await work(await app.init());
    } finally {
      await app.close();
    }
  });
}
