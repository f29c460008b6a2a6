import { Avatar } from '@mantine/core';
import { Music } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { nameOf } from './format';
import classes from './pictures.module.css';

const STORED_SIZES = [100, 300, 600, 1200];

/** The stored picture that is sharp at this width. An avatar may be a link to another host, which is not loaded. */
export function pictureUrl(url: string | null | undefined, width: number): string | undefined {
  const sized = url && URL.canParse(url) ? new URL(url) : undefined;
  if (sized?.origin !== location.origin) return undefined;
  sized.searchParams.set('size', String(STORED_SIZES.find((size) => size >= width * devicePixelRatio) ?? 1200));
  return sized.href;
}

interface CoverProps {
  url: string | null | undefined;
  /** Chooses the colour that stands in for a missing cover. */
  id: string;
  size: number;
  /** Takes its container's width. `size` then only chooses the picture. */
  fills?: boolean;
}

/** Decorative: the title always stands beside it. */
export function Cover({ url, id, size, fills }: CoverProps): ReactNode {
  const [failed, setFailed] = useState<string>();
  const source = pictureUrl(url, size);
  const hue = Number.parseInt(id.slice(0, 4), 16) % 360 || 0;
  const background = `linear-gradient(145deg, oklch(0.72 0.11 ${hue}), oklch(0.42 0.1 ${hue + 50}))`;
  return (
    <div className={classes.cover} style={{ width: fills ? '100%' : size, background }}>
      {source && source !== failed ? (
        <img src={source} alt="" loading="lazy" onError={() => setFailed(source)} />
      ) : (
        <Music aria-hidden />
      )}
    </div>
  );
}

type Person = Pick<Schemas['UserSummaryView'], 'display_name' | 'username' | 'avatar_url'>;

export function UserAvatar({ user, size = 32 }: { user: Person; size?: number }): ReactNode {
  return (
    <Avatar src={pictureUrl(user.avatar_url, size)} name={nameOf(user)} alt="" color="pine" size={size} aria-hidden />
  );
}
