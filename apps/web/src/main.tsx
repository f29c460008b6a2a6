import '@fontsource-variable/bricolage-grotesque';
import '@fontsource-variable/inter';
import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './styles.css';
import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { setNonce } from 'get-nonce';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { queryClient } from './api/query-client';
import { restoreSession } from './api/session';
import { App } from './app';
import { APP_URL, CSP_NONCE } from './page';
import { cssVariables, theme } from './theme';

// Mantine's dialogs lock the page's scrolling through a <style> element.
setNonce(CSP_NONCE);

const root = document.getElementById('root');
await restoreSession();
if (root) {
  createRoot(root).render(
    <StrictMode>
      <MantineProvider
        theme={theme}
        cssVariablesResolver={cssVariables}
        defaultColorScheme="auto"
        getStyleNonce={() => CSP_NONCE}
      >
        <QueryClientProvider client={queryClient}>
          <BrowserRouter basename={APP_URL.pathname.slice(0, -1)}>
            <Notifications position="top-right" />
            <App />
          </BrowserRouter>
        </QueryClientProvider>
      </MantineProvider>
    </StrictMode>,
  );
}
