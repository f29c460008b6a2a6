import { Body, Controller, Delete } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { AdminReasonInput } from '#libs/accounts/users';
import { IdParam, Route } from '#libs/platform/http';
import { TwoFactorService } from './two-factor.service.js';

@ApiTags('Admin')
@Controller('admin/users/:id/two-factor')
export class AdminTwoFactorController {
  constructor(private readonly twoFactor: TwoFactorService) {}

  @Delete()
  @Access('admin')
  @ApiBody({ type: AdminReasonInput, required: false })
  @Route({
    id: 'disableUserTwoFactor',
    summary: "Switch off another user's two-factor login",
    description: 'For someone who has lost the authenticator and the recovery codes. They are told by mail.',
    status: 204,
  })
  disable(@CurrentCaller() admin: Caller, @IdParam() id: string, @Body() input: AdminReasonInput): Promise<void> {
    return this.twoFactor.disableFor(admin, id, input.reason);
  }
}
