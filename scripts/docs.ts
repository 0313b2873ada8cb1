// Type-checks each `ts` block of the manual as a module of its own, and follows relative links.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const root = join(__dirname, '..');
const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'examples/README.md',
  ...docs.map((n) => `docs/${n}`),
];
const problems: string[] = [];
const blocks = new Map<string, string>();

function anchorsOf(file: string): string[] {
  const headings = readFileSync(file, 'utf8').match(/^#+ .*/gm) ?? [];
  return headings.map((line) =>
    line
      .replace(/^#+ /, '')
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

for (const page of pages) {
  const file = join(root, page);
  const text = readFileSync(file, 'utf8');
  for (const { 1: code = '', index } of text.matchAll(/^```ts\n(.*?)^```/gms)) {
    // Blank lines before it make the compiler's line numbers those of the page.
    const line = text.slice(0, index).split('\n').length;
    blocks.set(`${file}.${line}.ts`, `${'\n'.repeat(line)}${code}export {};`);
  }
  const prose = text.replace(/^```.*?^```/gms, '');
  for (const [link, target, anchor] of prose.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]+))?\)/g)) {
    const linked = target ? join(dirname(file), target) : file;
    if (existsSync(linked) && (!anchor || anchorsOf(linked).includes(anchor))) continue;
    problems.push(`${page}: the link ${link.slice(1)} leads nowhere`);
  }
}

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const options = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
  types: ['node', 'jest'],
};
const host = ts.createCompilerHost(options);
host.readFile = (name) => blocks.get(name) ?? ts.sys.readFile(name);
const program = ts.createProgram([...blocks.keys()], options, host);
for (const name of blocks.keys()) {
  const source = program.getSourceFile(name) as ts.SourceFile;
  const found = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ];
  for (const { start = 0, messageText } of found) {
    const page = relative(root, name).replace(/\.\d+\.ts$/, '');
    const line = source.getLineAndCharacterOfPosition(start).line + 1;
    problems.push(`${page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  }
}

for (const problem of problems) console.error(problem);
console.log(`${pages.length} pages, ${blocks.size} code blocks, ${problems.length} problems`);
if (problems.length > 0) process.exitCode = 1;
