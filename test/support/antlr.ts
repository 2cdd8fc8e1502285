import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

// The package's own entry point does not load, so its files are imported by path.
const SOURCE = join(process.cwd(), 'node_modules/antlr-ng/dist/src');
const load = (path) => import(pathToFileURL(path).href);
await load(join(SOURCE, 'Tool.js'));
const { Grammar } = await load(join(SOURCE, 'tool/Grammar.js'));
const runtime = dirname(createRequire(join(SOURCE, 'Tool.js')).resolve('antlr4ng'));
const { BailErrorStrategy, CharStream, CommonTokenStream } = await load(join(runtime, 'index.mjs'));

/**
 * ANTLR's own interpreter for a grammar whose terminals are single characters, or nothing if ANTLR refuses it.
 * It gives a tree as `(S a (S))`, or null for a non-sentence. Where it has overlooked hidden left recursion
 * and overflows its stack, it gives nothing.
 */
export function antlrParser({ start, productions }) {
  const heads = [...new Set(productions.map(({ head }) => head))];
  const spell = (symbol) => (heads.includes(symbol) ? `r${heads.indexOf(symbol)}` : `'${symbol}'`);
  const rule = (name) => {
    const bodies = productions
      .filter(({ head }) => head === name)
      .map(({ body }) => body.map(spell).join(' '));
    return `${spell(name)} : ${bodies.join(' | ')} ;`;
  };
  const grammar = new Grammar(
    `grammar G; whole : ${spell(start)} EOF ; ${heads.map(rule).join(' ')} OTHER : . ;`,
  );
  grammar.tool.process(grammar, false);
  if (grammar.tool.errorManager.errors > 0) return undefined;

  const lexer = grammar.createLexerInterpreter(CharStream.fromString(''));
  const parser = grammar.createParserInterpreter(new CommonTokenStream(lexer));
  parser.removeErrorListeners();
  parser.errorHandler = new BailErrorStrategy();
  const written = (node) => {
    if (node.symbol) return node.getText();
    const name = heads[Number(parser.ruleNames[node.ruleIndex].slice(1))];
    return `(${[name, ...node.children.map(written)].join(' ')})`;
  };
  return (tokens) => {
    lexer.inputStream = CharStream.fromString(tokens.join(''));
    parser.tokenStream = new CommonTokenStream(lexer);
    try {
      return written(parser.parse(0).children[0]);
    } catch (error) {
      if (error.constructor.name === 'ParseCancellationException') return null;
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  };
}
