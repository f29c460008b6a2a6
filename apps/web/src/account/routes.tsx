import { lazy } from 'react';
import type { RouteObject } from 'react-router';
import { RequireAccount } from '../components/require-account';

const MailLinkPage = lazy(() => import('./entry/mail-link-page'));

const SETTINGS: RouteObject[] = [
  { index: true, Component: lazy(() => import('./settings/profile-page')) },
  { path: 'security', Component: lazy(() => import('./security/security-page')) },
  { path: 'sessions', Component: lazy(() => import('./security/sessions-page')) },
  { path: 'api-keys', Component: lazy(() => import('./security/api-keys-page')) },
  { path: 'preferences', Component: lazy(() => import('./settings/preferences-page')) },
  { path: 'notifications', Component: lazy(() => import('./settings/mail-page')) },
  { path: 'blocks', Component: lazy(() => import('./settings/blocks-page')) },
  { path: 'data', Component: lazy(() => import('./settings/data-page')) },
];

export const accountRoutes: RouteObject[] = [
  { path: 'sign-in', Component: lazy(() => import('./entry/sign-in-page')) },
  { path: 'register', Component: lazy(() => import('./entry/register-page')) },
  { path: 'forgot-password', Component: lazy(() => import('./entry/forgot-password-page')) },
  // Mailed links lead to these three when ACCOUNT_PAGES_URL is the app's address.
  { path: 'reset-password', Component: lazy(() => import('./entry/reset-password-page')) },
  { path: 'verify-email', element: <MailLinkPage purpose="verify" /> },
  { path: 'confirm-email', element: <MailLinkPage purpose="change" /> },
  {
    element: <RequireAccount />,
    children: [{ path: 'account', Component: lazy(() => import('./account-layout')), children: SETTINGS }],
  },
];
