import { createSecretKey, type KeyObject, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { JwtService } from '@nestjs/jwt';
import type { Account } from '#libs/accounts/access';
import { Settings } from '#libs/platform/config';
import { ApiInteger, ApiText } from '#libs/platform/http';

export class ChatTokenView {
  @ApiText('eyJhbGciOiJIUzI1NiJ9.e30.signature') token!: string;
  @ApiInteger(300, { description: 'Seconds within which to connect.' }) expires_in!: number;

  @ApiText('wss://chat.example.com/ws', { nullable: true, description: 'Null while CHAT_SERVER_URL is unset.' })
  ws_url!: string | null;
}

@Injectable()
export class ChatTokenService {
  private readonly key: KeyObject;

  constructor(
    private readonly jwt: JwtService,
    private readonly settings: Settings,
  ) {
    this.key = createSecretKey(settings.CHAT_JWT_SECRET, 'utf8');
  }

  /** The token names no session, so this API refuses it even where the secret and the audience are shared. */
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
