import { Box, Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { humanise } from '../components/format';

/** Tabs whose choice is in the address. Only the chosen one is rendered, so the others make no call. */
export function UrlTabs({ panels }: { panels: Record<string, ReactNode> }): ReactNode {
  const [params, setParams] = useSearchParams();
  const names = Object.keys(panels);
  const chosen = names.find((name) => name === params.get('tab')) ?? names[0] ?? '';
  return (
    <Tabs
      value={chosen}
      onChange={(tab) => tab && setParams({ ...Object.fromEntries(params), tab }, { replace: true })}
    >
      <Box mb="lg" style={{ overflowX: 'auto' }}>
        <Tabs.List w="max-content" miw="100%">
          {names.map((name) => (
            <Tabs.Tab key={name} value={name} fw={550} px={{ base: 10, sm: 'md' }} style={{ outlineOffset: -2 }}>
              {humanise(name)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
      </Box>
      <Tabs.Panel key={chosen} value={chosen}>
        {panels[chosen]}
      </Tabs.Panel>
    </Tabs>
  );
}
