/** What has passed through the sockets of a served fake, for the four-letter words. */
export class Traffic {
  received = 0;
  sent = 0;
  /** Requests that have been read, and wait to be run. */
  outstanding = 0;
  private answered = 0;
  private least = Infinity;
  private most = 0;
  private total = 0;

  /** The milliseconds from reading a request to having its answer. */
  get latency(): { min: number; avg: number; max: number } {
    if (this.answered === 0) return { min: 0, avg: 0, max: 0 };
    const avg = Number((this.total / this.answered).toFixed(4));
    return { min: Math.floor(this.least), avg, max: Math.ceil(this.most) };
  }

  took(ms: number): void {
    this.answered++;
    this.total += ms;
    this.least = Math.min(this.least, ms);
    this.most = Math.max(this.most, ms);
  }
}
