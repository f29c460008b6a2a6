import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import type { Request } from 'express';
import { isSameSecret, Settings } from '#libs/platform/config';
import { Problem } from '#libs/platform/http';

@Injectable()
export class MetricsTokenGuard implements CanActivate {
  constructor(private readonly settings: Settings) {}

  canActivate(context: ExecutionContext): boolean {
    const expected = this.settings.METRICS_TOKEN;
    const sent = /^Bearer +(.+)$/i.exec(context.getArgByIndex<Request>(0).headers.authorization ?? '')?.[1] ?? '';
    if (expected === undefined || isSameSecret(sent, expected)) return true;
    throw new Problem(401, 'unauthorized', 'The metrics need a token. Send METRICS_TOKEN as a bearer token.');
  }
}
