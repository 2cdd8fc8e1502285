/** Bounds a search in steps and not in time, so that the same question always gets the same answer. */
export class Budget {
  #used = 0;

  constructor(readonly steps: number) {}

  /** Counts some work, and says whether it was still within the budget. */
  spend(steps = 1): boolean {
    this.#used += steps;
    return !this.spent;
  }

  get used(): number {
    return this.#used;
  }

  get spent(): boolean {
    return this.#used > this.steps;
  }
}
