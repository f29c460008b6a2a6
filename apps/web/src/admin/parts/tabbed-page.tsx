import { Button, Group } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from 'react-router';
import { Page } from '../../components/page';

const GROUPS: Record<string, string>[] = [
  { 'Abuse reports': 'moderation', Takedowns: 'moderation/takedowns' },
  {
    Revenue: 'finance',
    Tax: 'finance/tax',
    'Tax rates': 'finance/tax-rates',
    Adjustments: 'finance/adjustments',
    'Held payouts': 'finance/held-payouts',
  },
];

/** A screen that shares its place in the navigation, with links to the others. */
export function TabbedPage({ children, ...heading }: ComponentProps<typeof Page>): ReactNode {
  const tabs = GROUPS.find((group) => heading.title in group) ?? {};
  return (
    <>
      <Group component="nav" aria-label="Related screens" gap={6} mb="lg">
        {Object.entries(tabs).map(([label, path]) => (
          <Button
            key={path}
            component={Link}
            to={`/admin/${path}`}
            size="xs"
            variant={label === heading.title ? 'filled' : 'default'}
            aria-current={label === heading.title ? 'page' : undefined}
          >
            {label}
          </Button>
        ))}
      </Group>
      <Page {...heading}>{children}</Page>
    </>
  );
}
