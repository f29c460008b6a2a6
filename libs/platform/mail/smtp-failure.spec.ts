import { expect, test } from '@jest/globals';
import { classifySmtpFailure } from './smtp-failure.js';

test.each([
  ['554 5.7.1 <a@example.com>: Relay access denied', 'server'],
  ['454 4.7.1 <a@example.com>: Relay access denied', 'server'],
  ['550 relay not permitted', 'server'],
  ["553 sorry, that domain isn't in my list of allowed rcpthosts (#5.7.1)", 'server'],
  ['550 SMTP authentication is required', 'server'],
  ['550 5.1.8 <veza@localhost>: Domain not found', 'server'],
  ['550 5.1.0 <veza@localhost>: Sender address rejected: User unknown', 'server'],
  ['554 Transaction failed', 'server'],
  ['550 5.1.1 <relay@example.com>: Recipient address rejected: User unknown', 'recipient_refused'],
  ['501 5.1.3 Bad recipient address syntax', 'recipient_refused'],
  ['550 No such user', 'recipient_refused'],
  ['452 4.2.2 Mailbox full', 'recipient_deferred'],
])('%s is a failure of the kind %s', (response, kind) => {
  const failure = classifySmtpFailure({ command: 'RCPT TO', response, responseCode: parseInt(response) });
  expect(failure).toEqual({ kind, reason: expect.not.stringContaining('@') });
});
