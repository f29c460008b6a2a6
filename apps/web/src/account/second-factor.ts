/** One field takes both kinds of code, since only an authenticator's is six digits. */
export function secondFactorOf(typed: string): { totp_code?: string; recovery_code?: string } {
  const code = typed.normalize('NFKC').trim();
  if (!code) return {};
  return /^(\d\s*){6}$/.test(code) ? { totp_code: code } : { recovery_code: code };
}

export const CODE_FIELD = {
  label: 'Code',
  description: 'The six digits from your authenticator app, or one of your recovery codes.',
  autoComplete: 'one-time-code',
  autoCapitalize: 'none',
  maxLength: 64,
} as const;
