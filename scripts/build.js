import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative, sep } from 'node:path';
import { build } from 'esbuild';

const PAGE = 'src/platforms/web/page';
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

// The page's script is compiled apart, for a browser and not for Node.
for (const project of ['.', PAGE]) execFileSync(process.execPath, [tsc, '-p', project], { stdio: 'inherit' });
cpSync(PAGE, `dist/${PAGE}`, { recursive: true, filter: (path) => !/\.(ts|json)$/.test(path) });

/** What is loaded only on demand, such as the service, stays in the files that tsc wrote. */
const leaveDynamicImports = {
  name: 'leave-dynamic-imports',
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import') return undefined;
      return { path: `./${relative('src', join(resolveDir, path)).replaceAll(sep, '/')}`, external: true };
    });
  },
};

// Finding and linking hundreds of small modules takes longer than most answers, so the command line is one file.
const { metafile } = await build({
  entryPoints: ['src/main.ts'],
  outfile: 'dist/src/main.js',
  bundle: true,
  metafile: true,
  minifyWhitespace: true,
  lineLimit: 200,
  // A literal with \p{…} is built when the file is parsed, used or not. This turns each into a call.
  supported: { 'regexp-unicode-property-escapes': false },
  // The CommonJS libraries in it need `require` for Node's own modules.
  banner: {
    js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
  },
  platform: 'node',
  format: 'esm',
  plugins: [leaveDynamicImports],
});
chmodSync('dist/src/main.js', 0o755);

const bundled = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
);
const licences = [...bundled].map((folder) => {
  const file = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name));
  return `${folder.replace(/.*node_modules\//, '')}\n\n${readFileSync(join(folder, file), 'utf8')}`;
});
writeFileSync('dist/BUNDLED-LICENCES.txt', licences.join('\n\n'));
