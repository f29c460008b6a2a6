import { Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';

export function Figure({ label, value, children }: { label: string; value: string; children?: ReactNode }): ReactNode {
  return (
    <Paper withBorder p="md" role="group" aria-label={label}>
      <Text size="sm" c="dimmed">
        {label}
      </Text>
      <Text ff="heading" fz={26} fw={700}>
        {value}
      </Text>
      {children && (
        <Text size="sm" c="dimmed">
          {children}
        </Text>
      )}
    </Paper>
  );
}
