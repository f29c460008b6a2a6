import { ActionIcon, Button, CloseButton, Group, Text } from '@mantine/core';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { queryClient } from '../../api/query-client';
import { useAction } from '../../api/use-action';
import { formatDuration } from '../../components/format';
import { Section } from '../../components/page';
import { Cover } from '../../components/pictures';
import { NoRows, Row, Rows } from '../parts/rows';
import { SearchPicker } from '../parts/search-picker';

type Track = Schemas['TrackView'];

/** Edits are saved together, since a release on sale sells each list that it has. */
export function ReleaseTracks({ release }: { release: Schemas['ReleaseWithTracksView'] }): ReactNode {
  const [draft, setDraft] = useState<{ tracks: Track[]; revision: number }>();
  const { tracks, revision } = draft ?? release;
  const ids = tracks.map(({ id }) => id);
  const edit = (edited: Track[]): void => setDraft({ tracks: edited, revision });
  const save = useAction(
    () =>
      unwrap(
        api.PUT('/api/v1/releases/{id}', { params: { path: { id: release.id } }, body: { track_ids: ids, revision } }),
      ),
    {
      success: 'The track list is saved.',
      onSuccess: (saved) => {
        queryClient.setQueryData(['studio-releases', release.id], saved);
        setDraft(undefined);
      },
    },
  );
  const discard = (): void => {
    setDraft(undefined);
    void queryClient.invalidateQueries({ queryKey: ['studio-releases'] });
  };
  const without = (track: Track): Track[] => tracks.filter((other) => other !== track);
  const mover = (track: Track, to: number, direction: 'up' | 'down'): ReactNode => (
    <ActionIcon
      variant="default"
      aria-label={`Move ${track.title} ${direction}`}
      disabled={to < 0 || to >= tracks.length}
      onClick={() => edit(without(track).toSpliced(to, 0, track))}
    >
      {direction === 'up' ? <ArrowUp size={16} /> : <ArrowDown size={16} />}
    </ActionIcon>
  );
  const search = async (q: string | undefined): Promise<Track[]> =>
    (await unwrap(api.GET('/api/v1/tracks', { params: { query: { owner_id: release.owner_id, q, limit: 50 } } })))
      .tracks;
  return (
    <Section title="Track list">
      {tracks.length === 0 ? (
        <NoRows>Add the first track below.</NoRows>
      ) : (
        <Rows label="Track list">
          {tracks.map((track, index) => (
            <Row
              key={track.id}
              title={track.title}
              picture={<Cover url={track.cover_url} id={track.id} size={44} />}
              facts={[
                `Track ${index + 1}`,
                formatDuration(track.duration_seconds),
                track.visibility === 'private' && 'Private, so listeners do not see it',
              ]}
              end={
                <>
                  {mover(track, index - 1, 'up')}
                  {mover(track, index + 1, 'down')}
                  <CloseButton aria-label={`Leave out ${track.title}`} onClick={() => edit(without(track))} />
                </>
              }
            />
          ))}
        </Rows>
      )}
      <SearchPicker
        label="Add a track"
        placeholder="Search your tracks"
        queryKey={['studio-tracks', 'picker']}
        search={search}
        labelOf={(track) => track.title}
        without={ids}
        onPick={(track) => edit([...tracks, track])}
      />
      {draft && (
        <Group justify="flex-end" gap="xs">
          <Text size="sm" c="dimmed" mr="auto">
            These changes are not saved yet.
          </Text>
          <Button variant="default" onClick={discard}>
            Discard
          </Button>
          <Button loading={save.isPending} onClick={() => save.mutate()}>
            Save track list
          </Button>
        </Group>
      )}
    </Section>
  );
}
