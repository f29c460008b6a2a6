import { describeError } from '#libs/platform/observability';

export interface SmtpFailure {
  /** `server` is whatever an operator must mend: the connection, the login, the sender or the right to relay. */
  kind: 'recipient_refused' | 'recipient_deferred' | 'server';
  /** The server's reply or the connection's error, without email addresses. */
  reason: string;
}

const ADDRESS = /[^\s<>]+@[^\s<>]+/g;
const ABOUT_US = /relay|rcpthosts|authenticat|sender|spam|block|blacklist|policy|not permitted|denied/i;
const MAILBOX_REPLY_CODES = [450, 452, 550, 551, 552, 553];

/** Servers often hold back a refusal of the client or the sender until RCPT TO, so the command alone proves nothing. */
function isAboutMailbox(code: number, reply: string): boolean {
  if (ABOUT_US.test(reply)) return false;
  // RFC 3463: x.1.x is an address, of which 7 and 8 are the sender's, and x.2.x is a mailbox.
  const enhanced = /\b[45]\.(\d{1,3}\.\d{1,3})\b/.exec(reply)?.[1];
  return enhanced ? /^(1\.(?![78]$)|2\.)/.test(enhanced) : MAILBOX_REPLY_CODES.includes(code);
}

export function classifySmtpFailure(error: unknown): SmtpFailure {
  const {
    command,
    response,
    responseCode = 0,
  } = error as { command?: string; response?: string; responseCode?: number };
  const reason = (response ?? describeError(error).message).replace(ADDRESS, '[hidden]');
  if (command !== 'RCPT TO' || !isAboutMailbox(responseCode, reason)) return { kind: 'server', reason };
  return { kind: responseCode >= 500 ? 'recipient_refused' : 'recipient_deferred', reason };
}
