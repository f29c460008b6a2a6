import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { type Caller, requireCreator } from '#libs/accounts/access';
import { Settings } from '#libs/platform/config';
import { SellerAccountsRepository } from './accounts/seller-accounts.repository.js';

/** Allows creators, payees of a split, and those who were either: they must see and receive what they have earned. */
@Injectable()
export class SellerGuard implements CanActivate {
  constructor(
    private readonly settings: Settings,
    private readonly accounts: SellerAccountsRepository,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const { user: caller } = context.switchToHttp().getRequest<{ user: Caller }>();
    if (caller.role === 'user' && !(await this.accounts.canBeOwed(caller.id))) requireCreator(caller, this.settings);
    return true;
  }
}
