import { domainToASCII } from 'node:url';

/** Returns the same key for all spellings that differ only in case, surrounding spaces, Unicode form or invisible characters. */
export function usernameKey(name: string): string {
  const plain = name.normalize('NFKC').replace(/\p{Default_Ignorable_Code_Point}/gu, '');
  // Passing through upper case folds ß to ss and ς to σ.
  return plain.trim().toLowerCase().toUpperCase().toLowerCase().normalize('NFKC');
}

export function emailKey(email: string): string {
  const [, mailbox, domain = ''] = /^(.*)@(.*)$/s.exec(email.normalize('NFKC').trim()) ?? [];
  return mailbox === undefined
    ? usernameKey(email)
    : `${usernameKey(mailbox)}@${domainToASCII(domain) || usernameKey(domain)}`;
}
