import { Injectable } from '@nestjs/common';

/** Whether the process has been told to stop. */
@Injectable()
export class ShutdownState {
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;

  begin(): void {
    this.controller.abort();
  }
}
