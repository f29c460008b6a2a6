import { Upload } from 'lucide-react';

export const STUDIO_LINKS = [{ to: '/studio/upload', label: 'Upload', icon: Upload }];
