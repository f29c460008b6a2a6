import { html, printablePage } from '#libs/platform/html';
import { KIND_RULES, type NotificationKind } from '../notification-kinds.js';

/** The form has no action, so it posts to the link itself, as a mail program's one click does. */
export function askToUnsubscribePage(kind: NotificationKind): string {
  return printablePage(
    'Unsubscribe',
    html`<h1>Unsubscribe</h1>
      <p>Stop all mail of this kind: <strong>${KIND_RULES[kind].label}</strong>.</p>
      <form method="post"><button name="List-Unsubscribe" value="One-Click">Unsubscribe</button></form>`,
  );
}

export function unsubscribedPage(kind: NotificationKind): string {
  return printablePage(
    'Unsubscribed',
    html`<h1>Unsubscribed</h1>
      <p>You get no more mail of this kind: <strong>${KIND_RULES[kind].label}</strong>.</p>
      <p>You can switch it on again in your notification preferences.</p>`,
  );
}
