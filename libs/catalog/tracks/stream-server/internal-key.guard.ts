import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import type { Request } from 'express';
import { isSameSecret, Settings } from '#libs/platform/config';
import { Problem } from '#libs/platform/http';

export const KEY_HEADER = 'X-Internal-API-Key';

@Injectable()
export class InternalKeyGuard implements CanActivate {
  constructor(private readonly settings: Settings) {}

  canActivate(context: ExecutionContext): boolean {
    const expected = this.settings.STREAM_SERVER_INTERNAL_API_KEY;
    const offered = context.getArgByIndex<Request>(0).get(KEY_HEADER) ?? '';
    if (expected && isSameSecret(offered, expected)) return true;
    const detail = `Send STREAM_SERVER_INTERNAL_API_KEY in ${KEY_HEADER}. The route is closed while that is unset.`;
    throw new Problem(401, 'unauthorized', detail);
  }
}
