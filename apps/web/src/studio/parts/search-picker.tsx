import { Loader, Select } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { messageOf, unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { nameOf } from '../../components/format';

export const TYPING_PAUSE_MS = 300;

export type Person = Schemas['UserSummaryView'];

interface PickerProps<Item> {
  label: string;
  /** The ids of those that are chosen already. */
  without: string[];
  onPick: (item: Item) => void;
}

interface SearchPickerProps<Item> extends PickerProps<Item> {
  placeholder: string;
  queryKey: string[];
  search: (q: string | undefined) => Promise<Item[]>;
  labelOf: (item: Item) => string;
}

/** Searches on the server, hands over what is picked, and is then empty again. */
export function SearchPicker<Item extends { id: string }>(props: SearchPickerProps<Item>): ReactNode {
  const { label, placeholder, queryKey, search, labelOf, without, onPick } = props;
  const [typed, setTyped] = useState('');
  const [isOpen, setOpen] = useState(false);
  const [q] = useDebouncedValue(typed.trim(), TYPING_PAUSE_MS);
  const found = useQuery({
    queryKey: [...queryKey, q],
    queryFn: () => search(q || undefined),
    placeholderData: keepPreviousData,
    enabled: isOpen,
  });
  const items = (found.data ?? []).filter(({ id }) => !without.includes(id));
  return (
    <Select
      label={label}
      placeholder={placeholder}
      leftSection={found.isFetching ? <Loader size={16} /> : <Search size={16} aria-hidden />}
      searchable
      maxLength={200}
      value={null}
      searchValue={typed}
      onSearchChange={setTyped}
      onDropdownOpen={() => setOpen(true)}
      onDropdownClose={() => setOpen(false)}
      data={items.map((item) => ({ value: item.id, label: labelOf(item) }))}
      filter={({ options }) => options}
      nothingFoundMessage={found.isFetching ? 'Searching…' : 'Nothing found'}
      error={found.error && messageOf(found.error)}
      onChange={(picked) => {
        const item = items.find(({ id }) => id === picked);
        if (item) onPick(item);
        setTyped('');
      }}
    />
  );
}

/** A display name is not unique, so the username stands beside it. */
export const handleOf = (user: Person): string | undefined => (user.username ? `@${user.username}` : undefined);
export const fullNameOf = (user: Person): string =>
  user.display_name && user.username ? `${user.display_name} (@${user.username})` : nameOf(user);

async function searchPeople(typed: string | undefined): Promise<Person[]> {
  const q = typed?.replace(/^@/, '');
  return q ? (await unwrap(api.GET('/api/v1/users', { params: { query: { q, limit: 10 } } }))).users : [];
}

export function PersonPicker(props: PickerProps<Person>): ReactNode {
  return (
    <SearchPicker
      {...props}
      placeholder="Search by name or username"
      queryKey={['person-picker']}
      search={searchPeople}
      labelOf={fullNameOf}
    />
  );
}
