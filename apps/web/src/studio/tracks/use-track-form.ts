import { useForm, type UseFormReturnType } from '@mantine/form';
import { useEffect, useEffectEvent } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { changedFields } from '../parts/save-form';

type Track = Schemas['TrackView'];

interface TrackForm<Values> {
  form: UseFormReturnType<Values>;
  save: (values: Values) => Promise<void>;
}

/** A form for some of a track's fields. It follows the track until it is edited, and sends only the edits. */
export function useTrackForm<Values extends Record<string, unknown>>(
  track: Track,
  toValues: (track: Track) => Values,
  toInput: (values: Values) => Schemas['TrackInput'],
): TrackForm<Values> {
  const form = useForm({ initialValues: toValues(track) });
  const show = (stored: Track): void => {
    form.setInitialValues(toValues(stored));
    form.reset();
  };
  const follow = useEffectEvent((stored: Track) => form.isDirty() || show(stored));
  useEffect(() => void follow(track), [track]);
  const save = async (values: Values): Promise<void> => {
    const body = changedFields(toInput(form.getInitialValues()), toInput(values));
    if (Object.keys(body).length === 0) return;
    show((await unwrap(api.PUT('/api/v1/tracks/{id}', { params: { path: { id: track.id } }, body }))).track);
  };
  return { form, save };
}
