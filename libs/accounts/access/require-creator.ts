import type { Settings } from '#libs/platform/config';
import { Problem } from '#libs/platform/http';
import type { Caller } from './caller.js';

export function requireCreator({ role }: Caller, settings: Settings): void {
  if (role !== 'user' || settings.BYPASS_CONTENT_CREATOR_ROLE) return;
  const advice = settings.CREATOR_SIGNUP === 'open' ? 'Take it with POST /users/me/creator' : 'Ask an admin';
  throw Problem.forbidden(`This needs the creator role. ${advice}.`);
}
