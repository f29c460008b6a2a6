import { Button, FileButton, Stack, Text, ThemeIcon } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { Upload } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import classes from './drop-zone.module.css';

interface DropZoneProps {
  title: string;
  hint: string;
  onFiles: (files: File[]) => void;
}

/** Takes a drop anywhere in the window: after a near miss, the browser would leave the app to open the file. */
export function DropZone({ title, hint, onFiles }: DropZoneProps): ReactNode {
  const [isOver, setOver] = useState(false);
  const resetInput = useRef<() => void>(null);
  useWindowEvent('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setOver(true);
  });
  useWindowEvent('dragleave', () => setOver(false));
  useWindowEvent('drop', (event) => {
    setOver(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    onFiles([...event.dataTransfer.files]);
  });
  return (
    <Stack align="center" gap="xs" className={classes.zone} mod={{ over: isOver }}>
      <ThemeIcon size={56} radius="xl" variant="light">
        <Upload size={26} aria-hidden />
      </ThemeIcon>
      <Text fw={650} size="lg">
        {title}
      </Text>
      <Text size="sm" c="dimmed" maw={460}>
        {hint}
      </Text>
      <FileButton
        multiple
        resetRef={resetInput}
        inputProps={{ 'aria-label': 'Files to upload' }}
        onChange={(files) => {
          onFiles(files);
          resetInput.current?.();
        }}
      >
        {(button) => (
          <Button {...button} variant="default" mt="xs">
            Choose files
          </Button>
        )}
      </FileButton>
    </Stack>
  );
}
