import type { MailMessage } from '#libs/platform/mail';
import type { MailTokenPurpose } from './mail-token.entity.js';

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

function formatDuration(milliseconds: number): string {
  const [unit, size] = UNITS.find(([, length]) => milliseconds % length === 0) ?? ['second', 1000];
  return new Intl.NumberFormat('en', { style: 'unit', unit, unitDisplay: 'long' }).format(milliseconds / size);
}

const LINK_TEXTS: Record<MailTokenPurpose, { label: string; reason: string }> = {
  verify_email: { label: 'Verify your email address', reason: 'This address was given for your account on Veza.' },
  reset_password: { label: 'Reset your password', reason: 'Someone asked to reset your password on Veza.' },
};

export function linkMail(purpose: MailTokenPurpose, username: string, url: string, lifetime: number): MailMessage {
  const { label, reason } = LINK_TEXTS[purpose];
  return {
    subject: `${label} on Veza`,
    paragraphs: [
      `Hello ${username},`,
      `${reason} If it was not you, ignore this message.`,
      `The link works once, within ${formatDuration(lifetime)}.`,
    ],
    link: { label, url },
  };
}

const NOTICES = {
  password_changed: 'Your password on Veza was changed',
  two_factor_enabled: 'Two-factor login on Veza was switched on',
  two_factor_disabled: 'Two-factor login on Veza was switched off',
  api_key_created: 'An API key was made for your account on Veza',
};

export type Notice = keyof typeof NOTICES;

export function noticeMail(kind: Notice, username: string): MailMessage {
  return {
    subject: NOTICES[kind],
    paragraphs: [
      `Hello ${username},`,
      `${NOTICES[kind]}.`,
      'If you did not ask for this, choose a new password now and tell the people who run the site.',
    ],
  };
}
