import { Group, Paper, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { StatusBadge } from './status-badge';
import { Note } from './text';

interface CaseCardProps {
  title: string;
  status: string;
  /** A line under the title: when, and about whom. */
  about: ReactNode;
  children: ReactNode;
}

/** Something that an admin decides. */
export function CaseCard({ title, status, about, children }: CaseCardProps): ReactNode {
  return (
    <Paper component="article" aria-label={title} withBorder p="lg">
      <Stack gap="sm">
        <div>
          <Group justify="space-between" align="flex-start" wrap="nowrap" mb={2}>
            <Title order={2} size="h3">
              {title}
            </Title>
            <StatusBadge status={status} />
          </Group>
          <Note>{about}</Note>
        </div>
        {children}
      </Stack>
    </Paper>
  );
}
