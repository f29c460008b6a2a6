import { createSecretKey, type KeyObject, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { JwtService } from '@nestjs/jwt';
import type { Account } from '#libs/accounts/access';
import { Settings } from '#libs/platform/config';
import type { ChatTokenView } from './chat-token.dto.js';

@Injectable()
export class ChatTokenService {
  private readonly key: KeyObject;

  constructor(
    private readonly jwt: JwtService,
    private readonly settings: Settings,
  ) {
    this.key = createSecretKey(settings.CHAT_JWT_SECRET, 'utf8');
  }

  /** The token has no session id, so this API rejects it even where the secret and the audience are shared. */
  issue({ id, username, role }: Account): ChatTokenView {
    const expiresIn = Math.round(this.settings.CHAT_TOKEN_LIFETIME / 1000);
    const token = this.jwt.sign(
      { username, role },
      {
        secret: this.key,
        algorithm: 'HS256',
        subject: id,
        issuer: this.settings.JWT_ISSUER,
        audience: 'veza-chat',
        jwtid: randomUUID(),
        expiresIn,
      },
    );
    return { token, expires_in: expiresIn, ws_url: this.settings.CHAT_SERVER_URL?.replace(/^http/i, 'ws') ?? null };
  }
}
