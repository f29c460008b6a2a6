/** Timers that all end when the sandbox stops. */
export class Timers {
  private readonly running = new Set<NodeJS.Timeout>();
  private isStopped = false;

  /** Never resolves once the sandbox has stopped, so the waiting work is abandoned. */
  sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      if (this.isStopped) return;
      const timer = setTimeout(() => {
        this.running.delete(timer);
        resolve();
      }, milliseconds);
      this.running.add(timer);
    });
  }

  stop(): void {
    this.isStopped = true;
    for (const timer of this.running) clearTimeout(timer);
  }
}
