import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';

/** Panels by their label. The open one is in the address, as `?tab=selling`, so that it can be linked to. */
export function Tabbed({ panels }: { panels: Record<string, ReactNode> }): ReactNode {
  const [search, setSearch] = useSearchParams();
  const labels = Object.keys(panels);
  const open = labels.find((label) => label.toLowerCase() === search.get('tab')) ?? labels[0];
  return (
    <Tabs
      value={open}
      keepMounted={false}
      onChange={(label) => setSearch({ tab: label?.toLowerCase() ?? '' }, { replace: true })}
    >
      <Tabs.List mb="xl">
        {labels.map((label) => (
          <Tabs.Tab key={label} value={label} fw={550}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {labels.map((label) => (
        <Tabs.Panel key={label} value={label}>
          {panels[label]}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
