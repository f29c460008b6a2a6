import { Controller, Delete, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, SessionOnly } from '#libs/accounts/access';
import { IdParam, Route } from '#libs/platform/http';
import { IdentitiesService } from './identities.service.js';
import { oidcErrors } from './oidc-errors.js';
import { IdentitiesView } from './oidc.dto.js';

@ApiTags('Accounts')
@Controller('users/me/identities')
@SessionOnly()
export class IdentitiesController {
  constructor(private readonly identities: IdentitiesService) {}

  @Get()
  @Access('user')
  @Route({ id: 'listIdentities', summary: 'List your single sign-on identities', returns: IdentitiesView })
  list(@CurrentCaller() caller: Caller): Promise<IdentitiesView> {
    return this.identities.list(caller);
  }

  @Delete(':id')
  @Access('user')
  @Route({
    id: 'unlinkIdentity',
    summary: 'Unlink one of your identities',
    status: 204,
    errors: oidcErrors(['last_login_method']),
  })
  unlink(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.identities.unlink(caller, id);
  }
}
