import { Select, type SelectProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { messageOf, unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useFilter } from '../parts/filters';
import { labelOf, useUser } from './use-user';

interface UserPickerProps extends Pick<SelectProps, 'label' | 'required'> {
  /** A user's id, or empty. */
  value: string;
  onChange: (id: string) => void;
}

export function UserPicker({ value, onChange, ...props }: UserPickerProps): ReactNode {
  const [typed, setTyped] = useState('');
  const [q] = useDebouncedValue(typed.trim(), 300);
  const chosen = useUser(value).data;
  const found = useQuery({
    queryKey: ['admin-user-search', q],
    queryFn: () => unwrap(api.GET('/api/v1/admin/users', { params: { query: { q, limit: 8 } } })),
    enabled: q !== '' && !(chosen && q === labelOf(chosen)),
  });
  const others = found.data?.users.filter(({ id }) => id !== chosen?.id) ?? [];
  return (
    <Select
      {...props}
      placeholder="Name or email"
      searchable
      clearable
      clearButtonProps={{ 'aria-label': 'Clear' }}
      data={[...(chosen ? [chosen] : []), ...others].map((user) => ({ value: user.id, label: labelOf(user) }))}
      filter={({ options }) => options}
      nothingFoundMessage={found.data && 'No account starts like that'}
      error={found.error && messageOf(found.error)}
      value={value || null}
      onChange={(id) => onChange(id ?? '')}
      onSearchChange={setTyped}
    />
  );
}

export function UserFilter({ name, label }: { name: string; label: string }): ReactNode {
  const [value, set] = useFilter(name);
  return <UserPicker label={label} value={value} onChange={set} />;
}
