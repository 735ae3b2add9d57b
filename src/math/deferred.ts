/** A promise that is settled from outside. Its rejection is never reported as unhandled. */
export class Deferred {
  declare resolve: () => void;
  declare reject: (reason: unknown) => void;
  readonly promise: Promise<void>;

  constructor() {
    this.promise = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
    this.promise.catch(() => {});
  }
}
