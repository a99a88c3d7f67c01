const STRETCH_BYTES = 8 * 2 ** 20;

/** Holds the solver to the pace of the store: one stretch of steps is solved while the one before it is stored. */
export class Checkpoints {
  private readonly requestStoring: () => void;
  private bytes = 0;
  private stored = Promise.resolve();
  private onStored = (): void => {};

  constructor(requestStoring: () => void) {
    this.requestStoring = requestStoring;
  }

  /** Counts a step that was sent, and resolves when the next may be solved. */
  async pass(bytes: number): Promise<void> {
    this.bytes += bytes;
    if (this.bytes < STRETCH_BYTES) return;
    await this.stored;
    this.bytes = 0;
    this.stored = new Promise((resolve) => (this.onStored = resolve));
    this.requestStoring();
  }

  confirmStored(): void {
    this.onStored();
  }
}
