import { Module } from '@nestjs/common';
import { AudioAnalyser } from './audio-analyser.js';
import { ClipGuard } from './clip-guard.js';
import { DeliveryEncoder } from './delivery-encoder.js';
import { Ffmpeg } from './ffmpeg.js';
import { HlsEncoder } from './hls-encoder.js';
import { Transcoder } from './transcoder.js';

const EXPORTED = [AudioAnalyser, DeliveryEncoder, HlsEncoder, Transcoder];

@Module({ providers: [...EXPORTED, ClipGuard, Ffmpeg], exports: EXPORTED })
export class MediaModule {}
