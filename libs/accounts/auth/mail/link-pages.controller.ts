import { applyDecorators, Controller, Get, Header } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access } from '#libs/accounts/access';
import { HTML_PAGE } from '#libs/platform/html';
import { Route } from '#libs/platform/http';
import { CONFIRM_EMAIL_PAGE, PAGE_POLICY, RESET_PASSWORD_PAGE, VERIFY_EMAIL_PAGE } from './link-pages.js';

function LinkPage(id: string, summary: string): MethodDecorator {
  return applyDecorators(
    Access('open', { ignoresToken: true }),
    Header('Content-Security-Policy', PAGE_POLICY),
    Header('Cache-Control', 'no-store'),
    Route({
      id,
      summary,
      description: 'Opening it changes nothing, because mail scanners follow links. Its form sends the token.',
      returns: HTML_PAGE,
    }),
  );
}

@ApiTags('Accounts')
@Controller('auth')
export class LinkPagesController {
  @Get('verify-email')
  @LinkPage('showVerifyEmailPage', 'The page that a verification link opens')
  verifyEmail(): string {
    return VERIFY_EMAIL_PAGE;
  }

  @Get('reset-password')
  @LinkPage('showResetPasswordPage', 'The page that a password reset link opens')
  resetPassword(): string {
    return RESET_PASSWORD_PAGE;
  }

  @Get('confirm-email')
  @LinkPage('showConfirmEmailPage', 'The page that confirms a new email address')
  confirmEmail(): string {
    return CONFIRM_EMAIL_PAGE;
  }
}
