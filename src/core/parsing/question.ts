import type { Analysis } from '../analysis/analyze.js';
import { leftRecursive } from '../analysis/left-recursion.js';
import { type SmallestK, smallestK } from '../analysis/llk/smallest.js';
import { Budget } from '../budget.js';
import type { Terminal } from '../grammar/grammar.js';
import { UsefulPart } from '../language/useful.js';
import { type AllStarRun, allStar } from './all-star/all-star.js';
import { type Fault, faultsIn } from './faults.js';
import { EARLEY_STEPS, Earley, type GeneralParse } from './general/earley.js';
import { derivationIn, type Run } from './machine.js';
import { Predictive } from './predictive.js';
import { recognize } from './recognizer.js';
import type { Derivation } from './tree.js';

/** What is true of an input, whatever a particular method makes of it. */
export type Verdict =
  | { readonly accepted: true; readonly derivation?: Derivation; readonly second?: Derivation }
  | { readonly accepted: false; readonly fault: Fault }
  | { readonly accepted: null };

/** A grammar and an input. Whatever is costly to find out about them is found at most once. */
export class Question {
  readonly parser: Predictive;
  readonly generalBudget = new Budget(EARLEY_STEPS);
  #table: Run | undefined;
  #general: GeneralParse | undefined;
  #allStar: AllStarRun | undefined;
  #smallestK: SmallestK | undefined;
  #isLeftRecursive: boolean | undefined;

  constructor(
    readonly analysis: Analysis,
    readonly tokens: readonly Terminal[],
  ) {
    this.parser = new Predictive(analysis, tokens);
  }

  get table(): Run {
    this.#table ??= this.parser.run();
    return this.#table;
  }

  get general(): GeneralParse {
    this.#general ??= new Earley(this.analysis).parse(this.tokens, this.generalBudget);
    return this.#general;
  }

  get allStar(): AllStarRun {
    this.#allStar ??= allStar(this.analysis, this.tokens);
    return this.#allStar;
  }

  get smallestK(): SmallestK {
    this.#smallestK ??= smallestK(this.analysis);
    return this.#smallestK;
  }

  /** In the productions that take part in some sentence. */
  get isLeftRecursive(): boolean {
    const { grammar, nullable } = this.analysis;
    this.#isLeftRecursive ??= leftRecursive({ rules: new UsefulPart(grammar).rules, nullable }).length > 0;
    return this.#isLeftRecursive;
  }

  /** The table is believed when it accepts, or when it has no conflict. Otherwise Earley's parser decides. */
  verdict(): Verdict {
    const { outcome, steps } = this.table;
    if (outcome === 'accept') return { accepted: true, derivation: derivationIn(steps) };
    const [stuck] = faultsIn(this.parser, steps);
    if (stuck && this.analysis.ll1) return { accepted: false, fault: stuck };
    if (this.analysis.ll1) {
      const found = recognize(this.parser);
      if (found === 'spent') return { accepted: null };
      return found === 'accept' ? { accepted: true } : { accepted: false, fault: found };
    }
    const { general } = this;
    if (general.accepted !== false) return general;
    const construct = stuck?.at === general.at ? stuck.construct : undefined;
    return { accepted: false, fault: { at: general.at, expected: general.expected, construct, moves: [] } };
  }
}
