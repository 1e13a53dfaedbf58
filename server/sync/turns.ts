/**
 * Gives a document to one user at a time. All the writes that are waiting go as one batch,
 * and a task runs only after every write that came before it.
 */
export class Turns<Write> {
  private writes: Write[] = [];
  private tasks: (() => Promise<void>)[] = [];
  private isBusy = false;

  /** `writeBatch` must not throw. */
  constructor(private readonly writeBatch: (writes: Write[]) => Promise<void>) {}

  get isIdle(): boolean {
    return !this.isBusy;
  }

  write(write: Write): void {
    this.writes.push(write);
    void this.work();
  }

  run<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.tasks.push(() => Promise.resolve().then(task).then(resolve, reject));
      void this.work();
    });
  }

  private async work(): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    while (this.writes.length + this.tasks.length > 0) {
      const { writes, tasks } = this;
      this.writes = [];
      this.tasks = [];
      if (writes.length > 0) await this.writeBatch(writes);
      for (const task of tasks) await task();
    }
    this.isBusy = false;
  }
}
