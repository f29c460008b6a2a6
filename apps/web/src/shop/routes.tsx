import { lazy } from 'react';
import type { RouteObject } from 'react-router';
import { RequireAccount } from '../components/require-account';

export const shopRoutes: RouteObject[] = [
  { path: 'cart', Component: lazy(() => import('./cart/cart-page')) },
  {
    element: <RequireAccount />,
    children: [
      { path: 'orders', Component: lazy(() => import('./orders/orders-page')) },
      { path: 'orders/:id', Component: lazy(() => import('./orders/order-page')) },
      { path: 'library', Component: lazy(() => import('./library/library-page')) },
    ],
  },
];
