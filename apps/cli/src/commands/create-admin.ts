import { randomBytes } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { AdminAccountsService } from '#libs/accounts/users';
import { withApplication } from './with-application.js';

export interface CreateAdminOptions {
  email: string;
  username?: string;
  password?: string;
  passwordStdin?: boolean;
}

export async function createAdmin({ email, username, ...options }: CreateAdminOptions): Promise<void> {
  const chosen = options.passwordStdin ? (await text(process.stdin)).replace(/\r?\n$/, '') : options.password;
  const password = chosen ?? randomBytes(12).toString('hex');
  const { user, created } = await withApplication((app) =>
    app.get(AdminAccountsService).create({ email, username, password }),
  );
  console.log(
    created
      ? `Created the admin ${user.username} (${user.email}).`
      : `${user.username} (${user.email}) is now an admin, with a new password and no open session.`,
  );
  if (chosen === undefined) console.log(`Password, shown only now: ${password}`);
}
