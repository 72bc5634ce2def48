/** The time that one solve has, from its start. */
export class Clock {
  private readonly started = performance.now();

  constructor(private limit: number) {}

  get elapsed(): number {
    return (performance.now() - this.started) / 1000;
  }

  get left(): number {
    return Math.max(0, this.limit - this.elapsed);
  }

  /** A clock for one step, which leaves time for the steps after it. */
  share(ofWhatIsLeft: number): Clock {
    return new Clock(ofWhatIsLeft * this.left);
  }

  /** Ends so much sooner, for work that must follow the search. */
  setAside(seconds: number): void {
    this.limit -= seconds;
  }
}
