import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import { API_KEY_SCOPES, type ApiKeyScope } from './caller.js';

/** Tells a key from an access token, and lets a secret scanner find one that has leaked. */
export const API_KEY_PREFIX = 'veza_';

/** A lasting credential for a script or a music app. Revoking it deletes the row. */
@Entity('api_keys')
@Check('api_keys_scopes_check', `cardinality(scopes) > 0 AND scopes <@ ARRAY['${API_KEY_SCOPES.join("', '")}']`)
@Check('api_keys_sealed_secret_check', `('subsonic' = ANY (scopes)) = (sealed_secret IS NOT NULL)`)
@Index('api_keys_secret_idx', ['secretHash'], { unique: true })
@Index('api_keys_user_idx', ['userId', 'createdAt', 'id'])
export class ApiKey {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('users') userId!: string;
  @Column('text') name!: string;
  @Column('text', { array: true }) scopes!: ApiKeyScope[];
  @Column('bytea') secretHash!: Buffer;
  /** Only with the scope `subsonic`, whose salted tokens cannot be checked against a hash. */
  @Column('bytea', { nullable: true }) sealedSecret!: Buffer | null;
  @TimeColumn({ nullable: true }) lastUsedAt!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
