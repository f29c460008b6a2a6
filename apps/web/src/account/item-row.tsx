import { Box, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

interface ItemRowProps {
  picture: ReactNode;
  name: string;
  detail: ReactNode;
  /** What can be done with it. */
  children: ReactNode;
}

/** A session, a key, an identity or a blocked person. */
export function ItemRow({ picture, name, detail, children }: ItemRowProps): ReactNode {
  return (
    <Group role="group" aria-label={name} wrap="nowrap" gap="sm">
      <Box flex="none" c="dimmed" lh={0}>
        {picture}
      </Box>
      <Box flex={1} miw={0}>
        <Text fw={600}>
          <bdi>{name}</bdi>
        </Text>
        <Text size="sm" c="dimmed">
          {detail}
        </Text>
      </Box>
      <Box flex="none">{children}</Box>
    </Group>
  );
}
