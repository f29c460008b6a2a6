import { Module } from '@nestjs/common';
import { Ffmpeg } from './ffmpeg.js';
import { Transcoder } from './transcoder.js';

@Module({ providers: [Ffmpeg, Transcoder], exports: [Transcoder] })
export class MediaModule {}
