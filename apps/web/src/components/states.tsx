import { Alert, Button, Center, Skeleton, Stack, Text, ThemeIcon } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { CircleAlert, type LucideIcon, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { ApiError, messageOf } from '../api/api-error';
import type { PagedList } from '../api/use-paged-list';

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}

export function Empty({ icon: Icon, title, children, action }: EmptyProps): ReactNode {
  return (
    <Stack align="center" gap="xs" py={48} px="md" ta="center">
      <ThemeIcon size={56} radius="xl" variant="light">
        <Icon size={26} aria-hidden />
      </ThemeIcon>
      <Text fw={650} size="lg">
        {title}
      </Text>
      {children && (
        <Text c="dimmed" maw={420}>
          {children}
        </Text>
      )}
      {action}
    </Stack>
  );
}

export function Loading({ rows = 3, height = 56 }: { rows?: number; height?: number }): ReactNode {
  return (
    <Stack gap="sm" role="status" aria-label="Loading">
      {Array.from({ length: rows }, (_, row) => (
        <Skeleton key={row} height={height} />
      ))}
    </Stack>
  );
}

/** Renders nothing without an error, so a form can always include it. */
export function ErrorMessage({ error, onRetry }: { error: unknown; onRetry?: () => void }): ReactNode {
  if (!error) return null;
  return (
    <Alert color="red" icon={<CircleAlert aria-hidden />}>
      <Stack gap="xs" align="flex-start">
        {messageOf(error)}
        {onRetry && (
          <Button size="xs" variant="default" onClick={onRetry}>
            Try again
          </Button>
        )}
      </Stack>
    </Alert>
  );
}

export function NotFound(): ReactNode {
  return (
    <Empty icon={SearchX} title="Nothing here">
      It may be private or deleted, or the link may be incomplete.
    </Empty>
  );
}

/** Shows a query's loading and error states, and `children` once it has data. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  if (query.error instanceof ApiError && query.error.status === 404) return <NotFound />;
  if (query.data !== undefined) return children(query.data);
  return query.error ? <ErrorMessage error={query.error} onRetry={() => void query.refetch()} /> : <Loading />;
}

interface PagedProps<Item> {
  list: PagedList<Item>;
  empty: ReactNode;
  loading?: ReactNode;
  children: (items: Item[]) => ReactNode;
}

/** The same for a list, with its empty state and a button for the next page. */
export function Paged<Item>({ list, empty, loading = <Loading />, children }: PagedProps<Item>): ReactNode {
  if (!list.items) return list.error ? <ErrorMessage error={list.error} onRetry={list.retry} /> : loading;
  return (
    <Stack>
      {list.items.length > 0 ? children(list.items) : !list.hasMore && empty}
      <ErrorMessage error={list.error} onRetry={list.retry} />
      {list.hasMore && (
        <Center>
          <Button variant="default" loading={list.isLoadingMore} onClick={list.loadMore}>
            Show more
          </Button>
        </Center>
      )}
    </Stack>
  );
}
