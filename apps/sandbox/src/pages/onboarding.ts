import type { Reply, Route } from '../http/route.js';
import type { SandboxServices } from '../services.js';
import type { AccountLink } from '../stripe/accounts.js';
import { unixTime } from '../stripe/form.js';
import { notFoundPage, redirect, render } from './layout.js';

const LABEL = 'Seller onboarding';

export function onboardingRoutes({ accounts }: SandboxServices): Route[] {
  function withLink(token: string, use: (link: AccountLink) => Reply): Reply {
    const link = accounts.links.get(token);
    if (!link) return notFoundPage(LABEL);
    return link.expires_at > unixTime() ? use(link) : redirect(link.refresh_url);
  }

  return [
    {
      at: 'GET /connect/setup/:id',
      handle: ({ id }) =>
        withLink(id, (link) =>
          render({
            label: LABEL,
            heading: 'Get paid',
            text: 'Stripe would ask for your identity and bank account here.',
            facts: [['Account', link.account]],
            actions: [
              ['finish', 'Finish onboarding'],
              ['leave', 'Leave without finishing'],
            ],
          }),
        ),
    },
    {
      at: 'POST /connect/setup/:id',
      handle: ({ id, body }) =>
        withLink(id, (link) => {
          accounts.links.put(id, { ...link, expires_at: 0 });
          if (new URLSearchParams(body).get('action') === 'finish') accounts.review(link.account, 'active');
          return redirect(link.return_url);
        }),
    },
  ];
}
