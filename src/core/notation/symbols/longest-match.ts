interface Branch {
  readonly next: Map<string, Branch>;
  isName: boolean;
}

/** Longer names are found only whole, which keeps a search linear in the text. */
const LONGEST = 64;

/** Finds the longest of some names that starts at a given place. */
export class LongestMatch {
  private readonly root: Branch = { next: new Map(), isName: false };

  constructor(names: Iterable<string>) {
    for (const name of names) if (name.length <= LONGEST) this.add(name);
  }

  /** The name, or '' if none starts here. */
  at(text: string, start: number): string {
    let longest = start;
    let branch: Branch | undefined = this.root;
    for (let index = start; branch && index < text.length; index++) {
      branch = branch.next.get(text.charAt(index));
      if (branch?.isName) longest = index + 1;
    }
    return text.slice(start, longest);
  }

  private add(name: string): void {
    let branch = this.root;
    for (const unit of name.split('')) {
      const next = branch.next.get(unit) ?? { next: new Map<string, Branch>(), isName: false };
      branch.next.set(unit, next);
      branch = next;
    }
    branch.isName = true;
  }
}
