import { serve } from '#libs/platform/server';
import { startApi } from './start-api.js';

await serve(startApi);
