import { Anchor, Box, Group, Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import classes from './rows.module.css';

/** A list that reads like a table on a wide screen, and wraps on a phone. */
export function Rows({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <Paper withBorder component="ul" aria-label={label} className={classes.rows}>
      {children}
    </Paper>
  );
}

interface RowProps {
  title: string;
  /** Makes the title a link. */
  to?: string;
  picture?: ReactNode;
  /** Short facts for one line. Those that are missing are left out. */
  facts?: (string | false | null | undefined)[];
  /** Badges, amounts and buttons. */
  end?: ReactNode;
  children?: ReactNode;
}

export function Row({ title, to, picture, facts = [], end, children }: RowProps): ReactNode {
  const name = <bdi>{title}</bdi>;
  return (
    <li className={classes.row}>
      <Group gap="sm">
        <Group gap="sm" wrap="nowrap" flex="1 1 190px" miw={0}>
          {picture}
          <Box miw={0}>
            {to ? (
              <Anchor component={Link} to={to} c="inherit" fw={600} display="block">
                {name}
              </Anchor>
            ) : (
              <Text fw={600}>{name}</Text>
            )}
            <Text size="sm" c="dimmed">
              {facts.filter(Boolean).map((fact, index) => (
                <span key={index}>
                  {index > 0 && ' · '}
                  <bdi>{fact}</bdi>
                </span>
              ))}
            </Text>
          </Box>
        </Group>
        {end && <Group gap="xs">{end}</Group>}
      </Group>
      {children}
    </li>
  );
}

/** The empty state of a list that is only a part of a screen. */
export function NoRows({ children }: { children: ReactNode }): ReactNode {
  return (
    <Paper withBorder p="lg" ta="center" c="dimmed" fz="sm">
      {children}
    </Paper>
  );
}
