import { Button } from '@mantine/core';
import { RefreshCw } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Empty } from '../components/states';

/** Most often a screen's script is gone because the server was upgraded. The player plays on. */
export class ErrorBoundary extends Component<{ path: string; children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override componentDidUpdate(before: { path: string }): void {
    if (this.state.hasFailed && before.path !== this.props.path) this.setState({ hasFailed: false });
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return (
      <Empty
        icon={RefreshCw}
        title="This page could not be shown"
        action={<Button onClick={() => location.reload()}>Reload</Button>}
      />
    );
  }
}
