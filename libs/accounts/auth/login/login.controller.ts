import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Access, CurrentCaller, type SignedInAccount } from '#libs/accounts/access';
import { AccountView, toAccountView } from '#libs/accounts/users';
import { Route, wrapped } from '#libs/platform/http';
import { RateLimit } from '#libs/platform/rate-limits';
import { TokenDeliveryService } from '../sessions/token-delivery.service.js';
import { TokensView } from '../sessions/tokens.dto.js';
import { TWO_FACTOR_ERRORS } from '../two-factor/second-factor-verifier.js';
import { AvailabilityView, LoginInput, RegisterInput, UsernameQuery } from './login.dto.js';
import { ACCOUNT_SUSPENDED, LoginService } from './login.service.js';
import { REGISTRATION_ERRORS, RegistrationService } from './registration.service.js';

@ApiTags('Accounts')
@Controller('auth')
export class LoginController {
  constructor(
    private readonly registration: RegistrationService,
    private readonly loginService: LoginService,
    private readonly tokenDelivery: TokenDeliveryService,
  ) {}

  @Post('register')
  @Access('open', { ignoresToken: true })
  @Route({
    id: 'register',
    summary: 'Create an account and sign in',
    status: 201,
    returns: TokensView,
    errors: REGISTRATION_ERRORS,
  })
  async register(@Body() input: RegisterInput, @Res({ passthrough: true }) response: Response): Promise<TokensView> {
    const grant = await this.registration.register(input, response.req.get('User-Agent'));
    return this.tokenDelivery.deliver(grant, input.session, response);
  }

  @Get('check-username')
  @Access('open', { ignoresToken: true })
  @Route({ id: 'checkUsername', summary: 'See whether a username is free', returns: AvailabilityView })
  async checkUsername(@Query() query: UsernameQuery): Promise<AvailabilityView> {
    return { available: await this.registration.isAvailable(query.username) };
  }

  @Post('login')
  @Access('open', { ignoresToken: true })
  @RateLimit('login')
  @Route({
    id: 'login',
    summary: 'Sign in',
    returns: TokensView,
    errors: {
      401: { invalid_credentials: 'The address or the password is wrong.', ...TWO_FACTOR_ERRORS },
      403: ACCOUNT_SUSPENDED,
    },
  })
  async login(@Body() input: LoginInput, @Res({ passthrough: true }) response: Response): Promise<TokensView> {
    const grant = await this.loginService.login(input, response.req.get('User-Agent'));
    return this.tokenDelivery.deliver(grant, input.session, response);
  }

  @Get('me')
  @Access('user')
  @Route({ id: 'getMe', summary: 'Read your own account', returns: wrapped('user', AccountView) })
  me(@CurrentCaller() account: SignedInAccount): { user: AccountView } {
    return { user: toAccountView(account) };
  }
}
