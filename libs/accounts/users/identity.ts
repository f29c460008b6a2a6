import { domainToASCII } from 'node:url';
import { isEmail, type Kind, text } from '#libs/platform/http';

/** Equal for all spellings that differ only in case, surrounding spaces, Unicode form or invisible characters. */
export function usernameKey(name: string): string {
  const plain = name.normalize('NFKC').replace(/\p{Default_Ignorable_Code_Point}/gu, '');
  // The trip through upper case joins ß with ss and ς with σ.
  return plain.trim().toLowerCase().toUpperCase().toLowerCase().normalize('NFKC');
}

export function emailKey(email: string): string {
  const [, mailbox, domain = ''] = /^(.*)@(.*)$/s.exec(email.normalize('NFKC').trim()) ?? [];
  return mailbox === undefined
    ? usernameKey(email)
    : `${usernameKey(mailbox)}@${domainToASCII(domain) || usernameKey(domain)}`;
}

/** What is typed to find an account: any text, since a wrong address and an unknown one get the same answer. */
export const TYPED_EMAIL = text({ max: 254, example: 'buyer@example.com' });

export const EMAIL: Kind = {
  ...TYPED_EMAIL,
  schema: { ...TYPED_EMAIL.schema, format: 'email' },
  expected: 'an email address such as name@example.com',
  // Quoted local parts are legal, but can carry commas and line breaks into a mail header.
  accepts: (value) => TYPED_EMAIL.accepts(value) && !/["\s\p{C}]/u.test(value as string) && isEmail(value),
};

export const USERNAME = text({
  min: 3,
  max: 30,
  example: 'night_owl',
  pattern: {
    matches: /^(?!.*\p{Default_Ignorable_Code_Point})[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*$/u,
    expected: 'made of letters, digits and _, with . and - allowed after the first',
  },
});

export const NEW_PASSWORD = text({ min: 8, max: 256, example: 'correct horse battery', verbatim: true });

export const TYPED_PASSWORD = text({ max: 1024, example: 'correct horse battery', verbatim: true });
