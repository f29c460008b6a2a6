export const ROLES = ['user', 'admin', 'creator', 'premium', 'artist', 'producer', 'label'] as const;

export type Role = (typeof ROLES)[number];

export const API_KEY_SCOPES = ['read', 'write', 'subsonic'] as const;

export type ApiKeyScope = (typeof API_KEY_SCOPES)[number];

/** The user who makes this request, read from the database and not from the token. */
export interface Caller {
  id: string;
  role: Role;
  /** The id of the session, or of the API key that stands in for one. */
  sessionId: string;
  /** Set only when the request came with an API key. */
  apiKeyScopes?: ApiKeyScope[];
  emailVerified: boolean;
}

/** What users may see of their own account. */
export interface Account {
  id: string;
  email: string;
  emailVerified: boolean;
  username: string;
  role: Role;
  displayName: string | null;
  bio: string | null;
  location: string | null;
  website: string | null;
  avatarUrl: string | null;
  createdAt: Date;
}

/** Everything that `@CurrentCaller()` provides, for routes that would otherwise read the account a second time. */
export interface SignedInAccount extends Caller, Account {
  tokenVersion: number;
}
