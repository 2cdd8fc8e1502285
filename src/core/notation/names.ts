/** Whether a name with no rule, such as `aSb`, `oa` or `THEN`, is one terminal or symbols run together. */
import { NO, PROBABLY, PROBABLY_NOT, type Verdict } from './guessing.js';
import { LongestMatch } from './longest-match.js';
import { matchAt } from './source.js';
import { alternativesOf, headsOf, isWord, tokensOf, type WrittenRule } from './tokens.js';
import { isKeyword, isShortName } from './vocabulary.js';

const CHARACTER = /[\s\S]\p{M}*'*/uy;
const CAPITAL = /\p{Lu}(?:_?[\p{No}]+|_\d+)?'*/uy;
const SMALL_RUN = /[^\p{Lu}]+/uy;

export class Names {
  readonly heads: ReadonlySet<string>;
  /** Whether some name is plainly symbols run together, so that the others may be too. */
  readonly isRunTogether: boolean;
  private readonly anyHead: LongestMatch;
  private readonly capitalHead: LongestMatch;
  /** The terminals of one character that stand apart from other small letters somewhere. */
  private readonly letters = new Set<string>();
  private readonly hasShortHeads: boolean;
  /** Whether a space ever stands between two symbols. */
  private readonly isSpaced: boolean;

  constructor(rules: readonly WrittenRule[]) {
    this.heads = headsOf(rules);
    // In BNF, only what stands in angle brackets is a nonterminal.
    const bare = rules.flatMap(({ head }) => (head.kind === 'name' ? head.text : []));
    this.anyHead = new LongestMatch(bare);
    this.capitalHead = new LongestMatch(bare.filter((head) => /^\p{Lu}/u.test(head)));
    this.hasShortHeads = [...this.heads].every(isShortName);
    this.isSpaced = rules.some(({ body }) =>
      alternativesOf(body).some((tokens) =>
        tokens.some((token, at) => at > 0 && token.gap > 0 && (isWord(token) || isWord(tokens[at - 1]))),
      ),
    );
    const names = new Set(tokensOf(rules).flatMap(({ kind, text }) => (kind === 'name' ? text : [])));
    const unknown = [...names].filter((name) => !this.heads.has(name));
    for (const name of unknown) if (name.length === 1) this.letters.add(name);
    const mixed = unknown.filter((name) => this.isHeadsAndLetters(name));
    for (const piece of mixed.flatMap((name) => this.cut(name)))
      if (piece.length === 1) this.letters.add(piece);
    this.isRunTogether = mixed.length > 0;
  }

  judge(name: string): Verdict {
    if (this.heads.has(name) || isOneSymbol(name)) return NO;
    if (this.isHeadsAndLetters(name)) return PROBABLY;
    const pieces = this.cut(name);
    if (isKeyword(name)) {
      const mayBeHeads = name.length === 2 && pieces.every((piece) => this.heads.has(piece));
      return mayBeHeads && (this.isRunTogether || !this.isSpaced) ? PROBABLY_NOT : NO;
    }
    if (!/\p{Lu}/u.test(name)) return this.judgeSmall(name);
    if (!this.hasShortHeads && !this.isRunTogether) return NO;
    if (this.isSpaced && !this.isRunTogether) return NO;
    if (pieces.some((piece) => this.heads.has(piece) && piece.length > 2 && !isShortName(piece)))
      return PROBABLY_NOT;
    return isWordLike(name) && /^.(?:\p{Ll}+|[\p{Lu}_]+)$/u.test(name) ? PROBABLY_NOT : PROBABLY;
  }

  /** The symbols of a name that is run together. Words among them, as in `idE'`, stay whole. */
  split(name: string): string[] {
    if (!/\p{Lu}/u.test(name)) return this.splitSmall(name);
    return this.cut(name).flatMap((piece) => {
      const isWhole =
        this.heads.has(piece) || /^\p{Lu}/u.test(piece) || isKeyword(piece) || this.isWord(piece);
      return isWhole ? piece : this.splitSmall(piece);
    });
  }

  /** Every character is a symbol, but a nonterminal's name stays whole. */
  spellOut(name: string): string[] {
    return piecesOf(
      name,
      (index) => this.headAt(this.anyHead, name, index) || matchAt(CHARACTER, name, index),
    );
  }

  /** Into heads, other capitals, and the runs of small letters and digits between them. */
  private cut(name: string): string[] {
    return piecesOf(
      name,
      (index) =>
        this.headAt(this.capitalHead, name, index) ||
        matchAt(CAPITAL, name, index) ||
        matchAt(SMALL_RUN, name, index),
    );
  }

  /** `E` is not found in `E'`. */
  private headAt(heads: LongestMatch, name: string, index: number): string {
    const head = heads.at(name, index);
    return name[index + head.length] === "'" ? '' : head;
  }

  /** `aSb`, `TE'` and `0S1`, but not `THEN`, `Expr`, `Exprs` or the subscripted `E1` of `E1 + T`. */
  private isHeadsAndLetters(name: string): boolean {
    const pieces = this.cut(name);
    const heads = pieces.filter((piece) => this.heads.has(piece));
    const others = pieces.filter((piece) => !this.heads.has(piece));
    if (
      pieces.length < 2 ||
      heads.length === 0 ||
      isKeyword(name) ||
      (name.includes('_') && others.length > 0)
    )
      return false;
    if (others.length === 0 || (name.includes("'") && heads.every(isShortName) && this.hasShortHeads))
      return true;
    if (others.some((piece) => /\p{Lu}/u.test(piece))) return false;
    if (!heads.every(isShortName)) return pieces.length > 2 && others.every((piece) => piece.length === 1);
    const [, rest = ''] = pieces;
    if (pieces.length === 2 && this.heads.has(pieces[0] ?? '')) {
      if (/^\d+$/.test(rest)) return !this.isSpaced || [...rest].every((digit) => this.letters.has(digit));
      return rest.length === 1 || isKeyword(rest) || !isWordLike(name);
    }
    return others.every((piece) => isKeyword(piece) || !this.isWord(piece));
  }

  /** A name without capitals: `ab`, `01`, `fo`, `other`. */
  private judgeSmall(name: string): Verdict {
    if (name.includes('_') || this.splitSmall(name).length === 1) return NO;
    if ([...name].every((letter) => this.letters.has(letter)))
      return /^\d+$/.test(name) && !/^[01]+$/.test(name) ? PROBABLY_NOT : PROBABLY;
    if (!this.hasShortHeads && !this.isRunTogether) {
      const holdsHead = [...name].some((letter) => this.heads.has(letter));
      return !this.isSpaced && holdsHead && !isWordLike(name) ? PROBABLY : NO;
    }
    if (this.isRunTogether) return this.isWord(name) ? PROBABLY_NOT : PROBABLY;
    if (this.isSpaced) return /^(?:[a-d]+|[x-z]+|[α-δ]+\d?)$/u.test(name) ? PROBABLY : NO;
    if (/^\d+$/.test(name)) return /^[01]+$/.test(name) ? PROBABLY : PROBABLY_NOT;
    if (this.isWord(name)) return name.length > 4 ? NO : PROBABLY_NOT;
    return PROBABLY;
  }

  /** A digit after a letter is its subscript, as in `t2`, unless that digit is a terminal elsewhere. */
  private splitSmall(run: string): string[] {
    const symbols: string[] = [];
    for (const character of this.spellOut(run)) {
      const last = symbols.at(-1) ?? '';
      const isSubscript = /^\p{N}/u.test(character) && /^\p{L}/u.test(last) && !this.letters.has(character);
      if (isSubscript) symbols[symbols.length - 1] = last + character;
      else symbols.push(character);
    }
    return symbols;
  }

  private isWord(run: string): boolean {
    return isWordLike(run) && ![...run].every((letter) => this.letters.has(letter));
  }
}

const isOneSymbol = (name: string): boolean => matchAt(CHARACTER, name, 0) === name;

/** Could be said aloud, and is not just letters from the ends of the alphabet, as `abc` and `xyz` are. */
function isWordLike(name: string): boolean {
  const small = name.toLowerCase();
  if (
    small.length < 3 ||
    /^.?(?:[a-e]+|[u-z]+)$/.test(small) ||
    (/^[a-h]+$/.test(small) && /abc|bcd|cde|def|efg|fgh/.test(small))
  )
    return false;
  if (/^[^a-z\d'α-ω]+$|[άέήίόύώ]/u.test(small)) return true;
  return /^\p{L}+\d*$/u.test(small) && (/[aeiou]/.test(small) || isKeyword(small)) && /[^aeiou]/.test(small);
}

function piecesOf(text: string, pieceAt: (index: number) => string): string[] {
  const pieces: string[] = [];
  for (let index = 0; index < text.length; index += pieces.at(-1)?.length ?? 1) pieces.push(pieceAt(index));
  return pieces;
}
