import { Group, Paper, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';

interface HeadedProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function usePageTitle(title: string | undefined): void {
  useDocumentTitle(title ? `${title} · Veza` : '');
}

function Heading({ title, description, actions, order }: HeadedProps & { order: 1 | 2 }): ReactNode {
  return (
    <Group justify="space-between" align="flex-end" gap="sm">
      <Stack gap={4} miw={0}>
        <Title order={order}>
          <bdi>{title}</bdi>
        </Title>
        {description && (
          <Text c="dimmed" size={order === 1 ? 'md' : 'sm'}>
            {description}
          </Text>
        )}
      </Stack>
      {actions && <Group gap="xs">{actions}</Group>}
    </Group>
  );
}

/** A screen with a heading, which is also the tab's title. */
export function Page({ children, ...heading }: HeadedProps): ReactNode {
  usePageTitle(heading.title);
  return (
    <Stack gap="xl">
      <Heading {...heading} order={1} />
      {children}
    </Stack>
  );
}

/** A part of a screen. `boxed` draws it as a card, which suits a form. */
export function Section({ children, boxed, ...heading }: HeadedProps & { boxed?: boolean }): ReactNode {
  const content = (
    <Stack component="section" gap="md">
      <Heading {...heading} order={2} />
      {children}
    </Stack>
  );
  return boxed ? (
    <Paper withBorder p="lg">
      {content}
    </Paper>
  ) : (
    content
  );
}
