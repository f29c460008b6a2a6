import { Body, Controller, Get, Header, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, SessionOnly } from '#libs/accounts/access';
import { PasswordInput, WRONG_PASSWORD } from '#libs/accounts/users';
import { Route, wrapped } from '#libs/platform/http';
import { MessageView } from '../message-view.dto.js';
import { TWO_FACTOR_ERRORS } from './second-factor-verifier.js';
import { EnrolmentView, ProofInput, RecoveryCodesView, TotpInput, TwoFactorView } from './two-factor.dto.js';
import { TwoFactorService } from './two-factor.service.js';

const ALREADY_ON = { two_factor_enabled: 'Two-factor login is already on.' };
const NOT_SET_UP = { two_factor_not_set_up: 'Two-factor login has not been set up.' };
const PROOF_ERRORS = { 403: { ...WRONG_PASSWORD, ...TWO_FACTOR_ERRORS }, 409: NOT_SET_UP };

@ApiTags('Accounts')
@Controller('auth/two-factor')
@SessionOnly()
export class TwoFactorController {
  constructor(private readonly twoFactor: TwoFactorService) {}

  @Get()
  @Access('user')
  @Route({
    id: 'getTwoFactor',
    summary: 'See whether two-factor login is on',
    returns: wrapped('two_factor', TwoFactorView),
  })
  async state(@CurrentCaller() caller: Caller): Promise<{ two_factor: TwoFactorView }> {
    return { two_factor: await this.twoFactor.getState(caller.id) };
  }

  @Post('setup')
  // Otherwise someone who registered another person's address could lock that person out for good.
  @Access('user', { verifiedEmail: true })
  @Header('Cache-Control', 'no-store')
  @Route({
    id: 'setUpTwoFactor',
    summary: 'Get a secret for an authenticator app',
    description: 'Login does not change until POST /auth/two-factor/enable has seen a code.',
    returns: EnrolmentView,
    errors: { 403: WRONG_PASSWORD, 409: ALREADY_ON },
  })
  setUp(@CurrentCaller() caller: Caller, @Body() input: PasswordInput): Promise<EnrolmentView> {
    return this.twoFactor.setUp(caller, input.password);
  }

  @Post('enable')
  @Access('user')
  @Header('Cache-Control', 'no-store')
  @Route({
    id: 'enableTwoFactor',
    summary: 'Switch two-factor login on',
    description: 'Ends every session but this one.',
    returns: RecoveryCodesView,
    errors: {
      403: { invalid_two_factor_code: TWO_FACTOR_ERRORS.invalid_two_factor_code },
      409: { ...ALREADY_ON, ...NOT_SET_UP },
    },
  })
  async enable(@CurrentCaller() caller: Caller, @Body() input: TotpInput): Promise<RecoveryCodesView> {
    return { recovery_codes: await this.twoFactor.enable(caller, input.totp_code) };
  }

  @Post('recovery-codes')
  @Access('user')
  @Header('Cache-Control', 'no-store')
  @Route({
    id: 'renewRecoveryCodes',
    summary: 'Replace your recovery codes',
    returns: RecoveryCodesView,
    errors: PROOF_ERRORS,
  })
  async renew(@CurrentCaller() caller: Caller, @Body() proof: ProofInput): Promise<RecoveryCodesView> {
    return { recovery_codes: await this.twoFactor.renewRecoveryCodes(caller, proof) };
  }

  @Post('disable')
  @Access('user')
  @Route({
    id: 'disableTwoFactor',
    summary: 'Switch two-factor login off',
    returns: MessageView,
    errors: PROOF_ERRORS,
  })
  async disable(@CurrentCaller() caller: Caller, @Body() proof: ProofInput): Promise<MessageView> {
    await this.twoFactor.disable(caller, proof);
    return { message: 'Two-factor login is off.' };
  }
}
