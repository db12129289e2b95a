/** A run's numbers: for each cycle so far, one for each line of its problem. The last line is the score. */
export class History {
  private readonly numbers: number[] = [];

  constructor(readonly lines: number) {}

  get cycles(): number {
    return this.numbers.length / this.lines;
  }

  /** Takes whole rows, end to end. */
  add(rows: number[]): void {
    for (const number of rows) this.numbers.push(number);
  }

  /** Forgets a cycle and all after it. */
  cut(cycle: number): void {
    this.numbers.length = Math.min(this.numbers.length, cycle * this.lines);
  }

  at(cycle: number, line = this.lines - 1): number {
    return this.numbers[cycle * this.lines + line] ?? 0;
  }
}
