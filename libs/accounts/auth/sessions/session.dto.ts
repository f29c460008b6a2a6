import { ApiProperty } from '@nestjs/swagger';
import type { Session } from '#libs/accounts/access';
import { ApiId, ApiText, ApiTime } from '#libs/platform/http';
import { TokenField } from '../token-field.js';

export class RefreshInput {
  @TokenField({ optional: true, description: 'Leave it out in cookie mode.' }) refresh_token?: string;
}

export class SessionView {
  @ApiId() id!: string;
  @ApiProperty({ type: Boolean, example: true, description: 'Whether this request came from it.' }) current!: boolean;
  @ApiText('203.0.113.7', { nullable: true, description: 'At the last refresh.' }) ip_address!: string | null;
  @ApiText('Mozilla/5.0', { nullable: true }) user_agent!: string | null;
  @ApiTime() created_at!: Date;
  @ApiTime() refreshed_at!: Date;
  @ApiTime() expires_at!: Date;
}

export function toSessionView(session: Session, currentId?: string): SessionView {
  return {
    id: session.id,
    current: session.id === currentId,
    ip_address: session.address,
    user_agent: session.userAgent,
    created_at: session.createdAt,
    refreshed_at: session.refreshedAt,
    expires_at: session.expiresAt,
  };
}
