/** A gain that moves in straight lines. It works out its own level, since browsers report a moving one late. */
export class GainRamp {
  readonly node: GainNode;
  #from: number;
  #to: number;
  /** In the context's time. */
  #startsAt = 0;
  #endsAt = 0;

  constructor(context: BaseAudioContext, level: number) {
    this.node = new GainNode(context, { gain: level });
    this.#from = this.#to = level;
  }

  /** Seconds until it stops moving. */
  get secondsLeft(): number {
    return Math.max(0, this.#endsAt - this.node.context.currentTime);
  }

  get #level(): number {
    const left = this.secondsLeft;
    return left > 0 ? this.#to + ((this.#from - this.#to) * left) / (this.#endsAt - this.#startsAt) : this.#to;
  }

  /** Goes from where it is now, in place of any move that is under way. */
  moveTo(level: number, seconds: number): void {
    const { gain, context } = this.node;
    this.#from = this.#level;
    this.#to = level;
    this.#startsAt = context.currentTime;
    this.#endsAt = this.#startsAt + seconds;
    gain.cancelScheduledValues(0).setValueAtTime(this.#from, this.#startsAt);
    gain.linearRampToValueAtTime(level, this.#endsAt);
  }

  /** Stays where it is now. */
  hold(): void {
    this.moveTo(this.#level, 0);
  }
}
