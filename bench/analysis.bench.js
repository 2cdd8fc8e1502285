// `analyze` beside npm's first-follow, on made grammars and on those given by path; then a long chain.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import firstFollow from 'first-follow';
import { analyze, readGrammar } from '../dist/src/index.js';
import { chain, layered } from './grammars.js';
import { median, timed } from './timing.js';

const RUNS = 41;

/** Every run gets a grammar that is freshly read, so nothing can be kept from the last. */
function timesOn(text, withPeer, runs = RUNS) {
  const ours = [];
  const peers = [];
  for (let run = 0; run < runs; run++) {
    const { grammar } = readGrammar(text);
    const rules = grammar.productions.map(({ head, body }) => ({
      left: head,
      right: body.length > 0 ? body : [null],
    }));
    ours.push(timed(() => analyze(grammar)));
    if (withPeer) peers.push(timed(() => firstFollow(rules)));
  }
  return { ours: median(ours), peer: median(peers) };
}

const given = process.argv.slice(2).map((path) => [basename(path), readFileSync(path, 'utf8')]);
const rows = [...given, ['layered, made here', layered(40)]].map(([grammar, text]) => {
  const { ours, peer } = timesOn(text, true);
  return {
    grammar,
    'analyze, ms': +ours.toFixed(2),
    'first-follow, ms': +peer.toFixed(1),
    'times as fast': +(peer / ours).toFixed(1),
  };
});
console.table(rows);

// In turns, so that both sizes meet the same compiled code and the same state of the machine.
const turns = Array.from({ length: RUNS }, () =>
  [500, 5000].map((rules) => timesOn(chain(rules), false, 1).ours),
);
const [short, long] = [0, 1].map((size) => median(turns.map((turn) => turn[size])));
console.log(
  `A chain of 500 rules: ${short.toFixed(2)} ms; of 5,000: ${long.toFixed(2)} ms, ${(long / short).toFixed(1)} times as long`,
);
