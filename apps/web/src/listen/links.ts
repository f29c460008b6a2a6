import { Compass } from 'lucide-react';

export const LISTEN_LINKS = [{ to: '/', label: 'Discover', icon: Compass }];
