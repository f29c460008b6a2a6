import { resolve } from 'node:path';
import { Module } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { DiskStorage } from './disk-storage.js';
import { Storage } from './storage.js';
import { TempFolderService } from './temp-folder.service.js';
import { ZipSender } from './zip-sender.js';

export async function openStorage(settings: Settings): Promise<Storage> {
  if (settings.S3_BUCKET === undefined) return new DiskStorage(resolve(settings.UPLOAD_DIR));
  const { S3Storage } = await import('./s3-storage.js');
  return new S3Storage(settings.S3_BUCKET, settings);
}

@Module({
  providers: [TempFolderService, ZipSender, { provide: Storage, useFactory: openStorage, inject: [Settings] }],
  exports: [TempFolderService, Storage, ZipSender],
})
export class StorageModule {}
