import { Anchor, Box, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Page } from '../../components/page';
import { useNextPath } from './next-path';

interface EntryPageProps {
  title: string;
  description?: string;
  children: ReactNode;
}

/** The narrow card of the screens that lead into an account. */
export function EntryPage({ children, ...heading }: EntryPageProps): ReactNode {
  return (
    <Box maw={420} mx="auto" mt={{ sm: 'xl' }}>
      <Page {...heading}>
        <Paper withBorder p="lg">
          <Stack>{children}</Stack>
        </Paper>
      </Page>
    </Box>
  );
}

export function EntryLink({ to, lead, children }: { to: string; lead?: string; children: string }): ReactNode {
  const { search } = useNextPath();
  return (
    <Text size="sm" ta="center">
      {lead}{' '}
      <Anchor component={Link} to={to + search} underline="always" inherit>
        {children}
      </Anchor>
    </Text>
  );
}
