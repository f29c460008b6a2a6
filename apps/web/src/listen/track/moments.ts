import type { Schemas } from 'veza/client';
import type { Track } from '../../player/player-state';

export type Comment = Schemas['CommentView'];

/** Comments are timed in the whole track, and a preview starts this far into it. */
export function heardFrom(track: Track): number {
  const latestStart = (track.duration_seconds ?? 0) - (track.playable_seconds ?? 0);
  return track.is_preview ? Math.min(track.preview_start_seconds, latestStart) : 0;
}

/** Where a comment falls in what this listener hears. Undefined outside a preview, and for another version. */
export function positionOf(comment: Comment, track: Track): number | undefined {
  if (comment.at_seconds === null || comment.version !== track.version) return undefined;
  const position = comment.at_seconds - heardFrom(track);
  return position >= 0 && position <= (track.playable_seconds ?? 0) ? position : undefined;
}

export function authorOf(comment: Comment): Schemas['UserSummaryView'] {
  return {
    id: comment.author_id,
    username: comment.author_username,
    display_name: comment.author_display_name,
    avatar_url: comment.author_avatar_url,
  };
}
