import { Body, Controller, Delete, Get, Header, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, SessionOnly } from '#libs/accounts/access';
import { IdParam, paged, PageQuery, Route, wrapped } from '#libs/platform/http';
import { ApiKeyInput, ApiKeyView, NewApiKeyView, toApiKeyView } from './api-key.dto.js';
import { ApiKeysService, MAX_API_KEYS } from './api-keys.service.js';

@ApiTags('Accounts')
@Controller('users/me/api-keys')
@SessionOnly()
export class ApiKeysController {
  constructor(private readonly keys: ApiKeysService) {}

  @Post()
  @Access('user')
  @Header('Cache-Control', 'no-store')
  @Route({
    id: 'createApiKey',
    summary: 'Make an API key for a script or a music app',
    description: 'It lasts until it is revoked, or the password is reset or changed.',
    status: 201,
    returns: wrapped('api_key', NewApiKeyView),
    errors: { 409: { too_many_api_keys: `The account has ${MAX_API_KEYS} keys.` } },
  })
  async create(@CurrentCaller() caller: Caller, @Body() input: ApiKeyInput): Promise<{ api_key: NewApiKeyView }> {
    const { key, secret } = await this.keys.create(caller, input);
    return { api_key: { ...toApiKeyView(key), secret } };
  }

  @Get()
  @Access('user')
  @Route({ id: 'listApiKeys', summary: 'List your API keys', returns: paged('api_keys', ApiKeyView) })
  async list(
    @CurrentCaller() caller: Caller,
    @Query() query: PageQuery,
  ): Promise<{ api_keys: ApiKeyView[]; next_cursor: string | null }> {
    const { rows, nextCursor } = await this.keys.list(caller, query);
    return { api_keys: rows.map(toApiKeyView), next_cursor: nextCursor };
  }

  @Delete(':id')
  @Access('user')
  @Route({ id: 'revokeApiKey', summary: 'Revoke one of your API keys', status: 204 })
  revoke(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.keys.revoke(caller, id);
  }
}
