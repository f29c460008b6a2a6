import { lazy } from 'react';
import { Navigate, type RouteObject } from 'react-router';
import { RequireAccount } from '../components/require-account';

export const adminRoutes: RouteObject[] = [
  {
    path: 'admin',
    element: <RequireAccount admin />,
    children: [
      { index: true, element: <Navigate to="alerts" replace /> },
      { path: 'alerts', Component: lazy(() => import('./alerts/alerts-page')) },
      { path: 'orders', Component: lazy(() => import('./orders/orders-page')) },
      { path: 'orders/:id', Component: lazy(() => import('./orders/order-page')) },
      { path: 'refund-requests', Component: lazy(() => import('./orders/refund-requests-page')) },
      { path: 'moderation', Component: lazy(() => import('./moderation/reports-page')) },
      { path: 'moderation/takedowns', Component: lazy(() => import('./moderation/takedowns-page')) },
      { path: 'users', Component: lazy(() => import('./users/users-page')) },
      { path: 'users/:id', Component: lazy(() => import('./users/user-page')) },
      { path: 'finance', Component: lazy(() => import('./finance/revenue-page')) },
      { path: 'finance/tax', Component: lazy(() => import('./finance/tax-page')) },
      { path: 'finance/tax-rates', Component: lazy(() => import('./finance/tax-rates-page')) },
      { path: 'finance/adjustments', Component: lazy(() => import('./finance/adjustments-page')) },
      { path: 'finance/held-payouts', Component: lazy(() => import('./finance/held-payouts-page')) },
      { path: 'audit', Component: lazy(() => import('./audit/audit-page')) },
      { path: 'status', Component: lazy(() => import('./status/status-page')) },
    ],
  },
];
