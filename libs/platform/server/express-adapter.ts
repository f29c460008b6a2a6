import { createServer, IncomingMessage, ServerResponse } from 'node:http';
import { ExpressAdapter } from '@nestjs/platform-express';
import type { Express } from 'express';

/** A constructor that initialises like `base`, and whose instances have `prototype`. A class cannot choose its own. */
function withPrototype<Base>(base: Base, prototype: object): Base {
  function Derived(this: object, ...args: unknown[]): void {
    Reflect.apply(base as () => void, this, args);
  }
  Derived.prototype = prototype;
  return Derived as Base;
}

/**
 * Express gives each request and response the prototype `app.request` or `app.response`. Changing a live object's
 * prototype slows every later use of it, so this server creates them with those already.
 * docs/performance.md has the gain, and express-adapter.spec.ts tests the assumption.
 */
export class VezaExpressAdapter extends ExpressAdapter {
  override initHttpServer(): void {
    const app = this.getInstance<Express>();
    const classes = {
      IncomingMessage: withPrototype(IncomingMessage, app.request),
      ServerResponse: withPrototype(ServerResponse, app.response),
    };
    this.setHttpServer(createServer(classes, app));
  }
}
