// Type-checks every ts and tsx sample of the manual as a module of its own, and follows its local links and their anchors.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const OUT = '.cache/doc-samples';
rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const withoutSamples = (text) => text.replace(/^```.*?^```/gms, '');

/** The anchors that GitHub makes of a page's headings. */
function anchorsOf(page) {
  return [...withoutSamples(readFileSync(page, 'utf8')).matchAll(/^#+ (.*\S)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

let samples = 0;
for (const page of pages) {
  const text = readFileSync(page, 'utf8');
  for (const { 1: kind, 2: code, index } of text.matchAll(/^```(tsx?)\r?\n(.*?)^```/gms)) {
    // Padded, so that an error's line is its line in the page.
    const before = text.slice(0, index).split('\n').length;
    writeFileSync(`${OUT}/${basename(page)}-${++samples}.${kind}`, `${'\n'.repeat(before)}${code}\nexport {};\n`);
    // A tutorial's samples import each other, by the file names in their first lines.
    const name = /^\/\/ src\/([\w-]+\.ts)\r?\n/.exec(code)?.[1];
    if (name) writeFileSync(`${OUT}/${name}`, code);
  }
  const prose = withoutSamples(text).replace(/`[^`\n]*`/g, '');
  for (const [, link, anchor] of prose.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?/g)) {
    const target = link ? join(dirname(page), link) : page;
    if (!existsSync(target)) throw new Error(`${page} links to ${link}, which does not exist.`);
    if (anchor && !anchorsOf(target).includes(anchor)) {
      throw new Error(`${page} links to ${link}#${anchor}, but ${target} has no such heading.`);
    }
  }
}
const config = {
  extends: '../../tsconfig.json',
  compilerOptions: { noUnusedLocals: false, jsx: 'react-jsx' },
  include: ['.', '../../src/**/*.d.ts'],
};
writeFileSync(`${OUT}/tsconfig.json`, JSON.stringify(config));
execSync(`npx tsc -p ${OUT}`, { stdio: 'inherit' });
console.log(`${samples} samples in ${pages.length} pages type-check.`);
