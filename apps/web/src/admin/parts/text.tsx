import { Anchor, Box, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

/** The start of an id, for things that have no name. */
export const shortId = (id: string): string => id.slice(0, 8);

export const isUuid = (text: unknown): text is string =>
  typeof text === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);

export function TextLink({ to, children }: { to: string; children: ReactNode }): ReactNode {
  return (
    <Anchor component={Link} to={to} inherit underline="always" style={{ overflowWrap: 'anywhere' }}>
      <bdi>{children}</bdi>
    </Anchor>
  );
}

export function OrderLink({ id }: { id: string }): ReactNode {
  return <TextLink to={`/admin/orders/${id}`}>Order {shortId(id)}</TextLink>;
}

export function Note({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text size="sm" c="dimmed">
      {children}
    </Text>
  );
}

/** What somebody wrote. Renders nothing without a text. */
export function Quote({ label, children }: { label: ReactNode; children: string | null }): ReactNode {
  if (!children) return null;
  return (
    <Box bg="var(--veza-sunken)" px="md" py="xs" bdrs="md">
      <Text size="xs" c="dimmed">
        {label}
      </Text>
      <Text size="sm" dir="auto" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        {children}
      </Text>
    </Box>
  );
}

/** Named values in a grid. Those that are missing are left out. */
export function Facts({ facts, large }: { facts: Record<string, ReactNode>; large?: boolean }): ReactNode {
  return (
    <SimpleGrid component="dl" cols={{ base: 2, md: 4 }} m={0}>
      {Object.entries(facts)
        .filter(([, value]) => Boolean(value))
        .map(([name, value]) => (
          <div key={name}>
            <Text component="dt" size="xs" c="dimmed">
              {name}
            </Text>
            <Text component="dd" size={large ? 'xl' : 'sm'} fw={large ? 650 : 500} style={{ overflowWrap: 'anywhere' }}>
              {value}
            </Text>
          </div>
        ))}
    </SimpleGrid>
  );
}
