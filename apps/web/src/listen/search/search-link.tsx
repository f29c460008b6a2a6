import { Button, type ButtonProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

interface SearchLinkProps extends ButtonProps {
  filter: Record<string, string>;
  label: string;
}

/** A pill that opens a search, as for a genre or a tag. */
export function SearchLink({ filter, label, ...button }: SearchLinkProps): ReactNode {
  return (
    <Button component={Link} to={`/search?${new URLSearchParams(filter)}`} variant="default" maw="100%" {...button}>
      <bdi>{label}</bdi>
    </Button>
  );
}
