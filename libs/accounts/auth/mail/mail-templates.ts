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

export type LinkPurpose = MailTokenPurpose | 'change_email';

const LINK_TEXTS: Record<LinkPurpose, { label: string; reason: string }> = {
  verify_email: { label: 'Verify your email address', reason: 'This address was given for your account on Veza.' },
  reset_password: { label: 'Reset your password', reason: 'Someone asked to reset your password on Veza.' },
  change_email: {
    label: 'Confirm your new email address',
    reason: 'Someone asked to move the account with this name on Veza to this address.',
  },
};

export function linkMail(purpose: LinkPurpose, username: string, url: string, lifetime: number): MailMessage {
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
  email_change_requested: 'A change of your email address on Veza was requested',
  email_changed: 'Your email address on Veza was changed',
  identity_linked: 'Single sign-on was linked to your account on Veza',
  identity_unlinked: 'Single sign-on was unlinked from your account on Veza',
};

export type Notice = keyof typeof NOTICES;

export function noticeMail(kind: Notice, username: string, newEmail?: string): MailMessage {
  // A reset link would go to the new address.
  const advice = kind === 'email_changed' ? '' : 'choose a new password now and ';
  return {
    subject: NOTICES[kind],
    paragraphs: [
      `Hello ${username},`,
      `${NOTICES[kind]}.${newEmail ? ` The new address is ${newEmail}.` : ''}`,
      `If you did not ask for this, ${advice}tell the people who run the site.`,
    ],
  };
}

export function addressInUseMail(username: string): MailMessage {
  return {
    subject: 'This address already has an account on Veza',
    paragraphs: [
      `Hello ${username},`,
      'Someone asked to move another account on Veza to this address. An address has one account, so nothing has changed.',
      'If it was not you, ignore this message.',
    ],
  };
}
