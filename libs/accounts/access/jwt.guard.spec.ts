import 'reflect-metadata';
import { expect, test } from '@jest/globals';
import type { ExecutionContext } from '@nestjs/common';
import { Access } from './access.decorator.js';
import type { CallersRepository } from './callers.repository.js';
import { JwtGuard } from './jwt.guard.js';

class Routes {
  @Access('open')
  declared() {
    return 'anyone';
  }

  forgotten() {
    return 'nobody';
  }
}

function call(route: keyof Routes) {
  const handler = Reflect.get(Routes.prototype, route);
  const context = { getHandler: () => handler, getClass: () => Routes, getArgByIndex: () => ({ headers: {} }) };
  return new JwtGuard({} as CallersRepository).canActivate(context as unknown as ExecutionContext);
}

test('a route that declares no access rule is closed', () => {
  expect(call('declared')).toBe(true);
  expect(() => call('forgotten')).toThrow('declares no access rule');
});
