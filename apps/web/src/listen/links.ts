import { Compass, Heart, History, ListMusic, Rss, Search } from 'lucide-react';

export const LISTEN_LINKS = [
  { to: '/', label: 'Discover', icon: Compass },
  { to: '/search', label: 'Search', icon: Search },
  { to: '/feed', label: 'Feed', icon: Rss },
  { to: '/likes', label: 'Likes', icon: Heart },
  { to: '/playlists', label: 'Playlists', icon: ListMusic },
  { to: '/history', label: 'History', icon: History },
];
