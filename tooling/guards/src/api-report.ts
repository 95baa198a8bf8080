import { sep } from 'node:path';
import { type Member, packages, publicEntriesOf } from '@org/scripts/workspace';
import ts from 'typescript';

const entries = packages.flatMap((member) => publicEntriesOf(member).map((entry) => ({ ...entry, member })));
const program = ts.createProgram(
  entries.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const target = (symbol: ts.Symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const byName = (a: { name: string }, b: { name: string }) => (a.name < b.name ? -1 : Number(a.name > b.name));

function exportsOf(types: string): ts.Symbol[] {
  const file = program.getSourceFile(types);
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${types} is not built.`);
  return checker.getExportsOfModule(module).sort(byName);
}

/** The top-level statements that declare a symbol, if one of the packages does. */
function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent) && ownerOf(node));
}

const ownerOf = (node: ts.Node) =>
  packages.find(({ folder }) => node.getSourceFile().fileName.startsWith(`${folder.replaceAll(sep, '/')}/dist/`));

/** The package whose report shows a symbol, if a package both declares and exports it. */
const homes = new Map(
  entries.flatMap(({ types, member }) =>
    exportsOf(types)
      .map(target)
      .filter((symbol) => statementsOf(symbol).some((node) => ownerOf(node) === member))
      .map((symbol) => [symbol, member] as const),
  ),
);

/** The exported symbols and all that their declarations mention, but for those of another package's report. */
function reachableFrom(exported: ts.Symbol[], member: Member): ts.Symbol[] {
  const found = new Set<ts.Symbol>();
  const add = (symbol: ts.Symbol) => (homes.get(symbol) ?? member) === member && found.add(symbol);
  function visit(node: ts.Node): void {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) add(target(symbol));
    ts.forEachChild(node, visit);
  }
  exported.map(target).forEach(add);
  for (const symbol of found) statementsOf(symbol).forEach(visit);
  return [...found].sort(byName);
}

function describeExport(symbol: ts.Symbol, member: Member): string {
  const home = homes.get(target(symbol)) ?? member;
  const kind = target(symbol).flags & ts.SymbolFlags.Value ? '' : 'type ';
  return `  ${kind}${symbol.name}${home === member ? '' : ` from ${home.manifest.name}`}\n`;
}

/** What each public entry of a package exports, and then the declarations, without comments and in the order of their names. */
export function apiReport(member: Member): string {
  const own = publicEntriesOf(member).map(({ specifier, types }) => ({ specifier, exported: exportsOf(types) }));
  const lists = own.map(
    ({ specifier, exported }) => `${specifier}\n${exported.map((symbol) => describeExport(symbol, member)).join('')}`,
  );
  const declarations = reachableFrom(
    own.flatMap(({ exported }) => exported),
    member,
  )
    .flatMap(statementsOf)
    .map((node) => `${printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())}\n`);
  return [...lists, ...declarations].join('\n');
}
