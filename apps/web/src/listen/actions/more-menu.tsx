import { ActionIcon, Menu } from '@mantine/core';
import { Ellipsis, Flag, Link2 } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { showError, showSuccess } from '../../api/use-action';
import { appUrl } from '../../page';
import type { ReportSubject } from './report-dialog';
import { useSignedIn } from './use-signed-in';

const ReportDialog = lazy(() => import('./report-dialog'));

interface MoreMenuProps {
  /** What the menu is about. */
  name: string;
  /** Offers to copy the link to this path. */
  path?: string;
  /** Offers to report it. */
  subject?: ReportSubject | false;
  isOutlined?: boolean;
  children?: ReactNode;
}

async function copyLink(path: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(appUrl(path));
    showSuccess('Link copied');
  } catch {
    showError(new Error(`The browser does not allow copying. The link is ${appUrl(path)}`));
  }
}

export function MoreMenu({ name, path, subject, isOutlined, children }: MoreMenuProps): ReactNode {
  const [isReporting, setReporting] = useState(false);
  const signedIn = useSignedIn();
  return (
    <>
      <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <ActionIcon
            variant={isOutlined ? 'default' : 'subtle'}
            color="gray"
            size={isOutlined ? 36 : 'lg'}
            radius="xl"
            aria-label={`More for ${name}`}
          >
            <Ellipsis size={18} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown miw={190}>
          {children}
          {path && (
            <Menu.Item leftSection={<Link2 size={16} />} onClick={() => void copyLink(path)}>
              Copy link
            </Menu.Item>
          )}
          {subject && (
            <Menu.Item leftSection={<Flag size={16} />} onClick={signedIn(() => setReporting(true))}>
              Report
            </Menu.Item>
          )}
        </Menu.Dropdown>
      </Menu>
      <Suspense>
        {isReporting && subject && <ReportDialog subject={subject} onClose={() => setReporting(false)} />}
      </Suspense>
    </>
  );
}
