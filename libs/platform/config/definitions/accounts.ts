import { byEnvironment, type Definitions, neededWith, onWhenSet, sameAs } from '../definition.js';
import {
  duration,
  email,
  flag,
  format,
  httpUrl,
  integer,
  oneOf,
  parseDuration,
  secret,
  text,
  timeout,
  url,
} from '../formats.js';
import { LOCAL_ORIGINS } from '../local-origins.js';

const allowance = integer(1, 1_000_000_000);

const lifetime = format('a duration from 1s to 3650d, such as 15m or 30d', (value) => {
  const milliseconds = parseDuration(value) ?? 0;
  return milliseconds >= 1000 && milliseconds <= 3650 * 86_400_000 ? milliseconds : undefined;
});

// Kept as written: a slash at the end is part of an issuer's name.
const issuer = format('an https:// URL, or an http:// one on localhost', (value) => {
  const parsed = URL.parse(value);
  return parsed && (parsed.protocol === 'https:' || LOCAL_ORIGINS.test(parsed.origin)) ? value : undefined;
});

export const accounts = {
  JWT_SECRET: {
    about: 'Signs access tokens and links; 32 characters or more.',
    format: secret(32),
    required: true,
    generated: true,
  },
  JWT_ISSUER: { about: 'The `iss` claim.', format: text, default: 'veza-api' },
  JWT_AUDIENCE: { about: 'The `aud` claim of access tokens.', format: text, default: 'veza-app' },
  ACCESS_TOKEN_LIFETIME: { about: 'How long an access token lasts.', format: lifetime, default: '15m' },
  REFRESH_TOKEN_LIFETIME: {
    about: 'How long a session lasts after its last refresh.',
    format: lifetime,
    default: '30d',
  },
  REFRESH_GRACE_PERIOD: {
    about: 'How long a used refresh token still works, for racing tabs and lost answers.',
    format: duration,
    default: '10s',
  },
  SESSION_COOKIE_SAME_SITE: {
    about: '`strict`, `lax`, or `none` for a front end on another site.',
    format: oneOf('strict', 'lax', 'none'),
    default: 'strict',
  },
  ENCRYPTION_SECRET: {
    about:
      'Encrypts authenticator, OpenSubsonic and webhook secrets. Set it to the old JWT_SECRET before you change that one.',
    format: secret(32),
    default: sameAs('JWT_SECRET'),
    generated: true,
  },
  CHAT_TOKEN_LIFETIME: { about: 'How long a chat token lasts.', format: lifetime, default: '5m' },
  CHAT_JWT_SECRET: { about: 'Signs chat tokens.', format: secret(32), default: sameAs('JWT_SECRET'), generated: true },
  CHAT_SERVER_URL: { about: 'The separate chat server.', format: url('ws', 'wss', 'http', 'https') },
  ADMIN_EMAIL: {
    about: 'With ADMIN_PASSWORD, creates the first admin when there is none.',
    format: email,
    required: neededWith('ADMIN_PASSWORD'),
  },
  ADMIN_PASSWORD: { about: "The first admin's password.", format: secret(8), required: neededWith('ADMIN_EMAIL') },
  SMTP_URL: { about: 'The mail server. Unset, mail goes to files in DATA_DIR/mail.', format: url('smtp', 'smtps') },
  MAIL_FROM: { about: 'The sender of mail.', format: text, default: 'Veza <no-reply@localhost>' },
  NOTIFICATION_RETENTION: { about: 'How long a notification is kept.', format: lifetime, default: '90d' },
  ACCOUNT_PAGES_URL: {
    about: "A front end with /verify-email, /reset-password and /confirm-email pages. Unset, mail links to Veza's own.",
    format: httpUrl,
  },
  EMAIL_VERIFICATION_LIFETIME: { about: 'How long a verification link lasts.', format: lifetime, default: '24h' },
  PASSWORD_RESET_LIFETIME: { about: 'How long a password reset link lasts.', format: lifetime, default: '1h' },
  REQUIRE_VERIFIED_EMAIL: {
    about: 'Whether uploading, selling, buying, two-factor login and webhook endpoints need a verified address.',
    format: flag,
    default: byEnvironment('false', 'true'),
    recommended: { value: 'true', risk: 'Anyone can sell and buy under an address that is not theirs.' },
  },
  ACCOUNT_SIGNUP: {
    about: '`open` lets anyone register; `oidc` makes accounts only by single sign-on; `closed` makes none.',
    format: oneOf('open', 'oidc', 'closed'),
    default: 'open',
  },
  OIDC_ISSUER: {
    about: 'The OpenID Connect provider for single sign-on. Unset, that is off.',
    format: issuer,
    required: neededWith('OIDC_CLIENT_ID'),
  },
  OIDC_CLIENT_ID: {
    about: "Veza's client id there. Its redirect URI is PUBLIC_URL/api/v1/auth/oidc/callback.",
    format: text,
    required: neededWith('OIDC_ISSUER'),
  },
  OIDC_CLIENT_SECRET: { about: "That client's secret.", format: text, required: neededWith('OIDC_ISSUER') },
  CREATOR_SIGNUP: {
    about: '`open` lets any user become a creator; `admin` leaves that to admins.',
    format: oneOf('open', 'admin'),
    default: 'open',
  },
  REDIS_URL: { about: 'Redis, which makes rate limits exact across replicas.', format: url('redis', 'rediss') },
  REDIS_ENABLE: { about: 'Whether Redis is used.', format: flag, default: onWhenSet('REDIS_URL') },
  REDIS_KEY_PREFIX: { about: 'Keeps apart installations that share one Redis.', format: text, default: 'veza:' },
  REDIS_TIMEOUT: {
    about: 'How long Redis may stay silent before it counts as down.',
    format: timeout,
    default: '500ms',
  },
  RATE_LIMIT_LIMIT: {
    about: 'Requests allowed per address and window.',
    format: allowance,
    default: byEnvironment('1000', '200'),
  },
  RATE_LIMIT_WINDOW: { about: 'That window, in seconds.', format: integer(1, 86_400), default: '60' },
  RATE_LIMIT_PLAYBACK_LIMIT: {
    about: 'Playback requests allowed per address in that window, counted apart from the others.',
    format: allowance,
    default: '6000',
  },
  AUTH_RATE_LIMIT_REGISTRATIONS: {
    about: 'Registrations allowed per address and hour.',
    format: allowance,
    default: byEnvironment('20', '3'),
  },
  AUTH_RATE_LIMIT_MAILS: {
    about: 'Verification and reset mails that may be asked for per hour, by one address or for one recipient.',
    format: allowance,
    default: byEnvironment('20', '5'),
  },
  AUTH_RATE_LIMIT_LOGIN_ATTEMPTS: {
    about: 'Login attempts allowed per address and window; an account takes twice as many.',
    format: allowance,
    default: '5',
  },
  AUTH_RATE_LIMIT_LOGIN_WINDOW: { about: 'That window, in minutes.', format: integer(1, 1440), default: '1' },
  CSRF_DISABLED: {
    about: 'Skips the CSRF check of cookie sessions.',
    format: flag,
    default: 'false',
    developmentOnly: true,
  },
  BYPASS_CONTENT_CREATOR_ROLE: {
    about: 'Opens creator routes to every user.',
    format: flag,
    default: 'false',
    developmentOnly: true,
  },
  DISABLE_RATE_LIMIT_FOR_TESTS: {
    about: 'Switches every rate limit off.',
    format: flag,
    default: 'false',
    developmentOnly: true,
  },
} as const satisfies Definitions;
