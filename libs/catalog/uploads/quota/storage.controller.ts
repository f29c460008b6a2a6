import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { Route, wrapped } from '#libs/platform/http';
import { StorageQuotaService } from './storage-quota.service.js';
import { StorageView } from './storage.dto.js';

@ApiTags('Users')
@Controller('users/me/storage')
export class StorageController {
  constructor(private readonly quota: StorageQuotaService) {}

  @Get()
  @Access('user')
  @Route({ id: 'getStorageUse', summary: 'See how much storage you use', returns: wrapped('storage', StorageView) })
  async get(@CurrentCaller() caller: Caller): Promise<{ storage: StorageView }> {
    return { storage: await this.quota.get(caller.id) };
  }
}
