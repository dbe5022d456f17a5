// Reads compose.ts as data for the wiring screen, so that the drawing cannot differ from what runs.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type ESTree, type Plugin, parseSync } from 'vite';
import type { Composition, Making } from '../src/ui/wiring/graph.ts';

type Node = ESTree.Node;
type Option = Composition['branchLines'][number]['option'];
type Scope = ReadonlyMap<string, Making[]>;

function nameOf(node: Node | null | undefined): string {
  if (node?.type === 'Identifier') return node.name;
  if (node?.type === 'MemberExpression') return nameOf(node.property);
  return node?.type === 'Literal' ? String(node.value) : '';
}

export function readComposition(source: string): Composition {
  const { body: statements } = parseSync('compose.ts', source).program;
  const root = statements.flatMap((one) =>
    one.type === 'ExportNamedDeclaration' && one.declaration?.type === 'FunctionDeclaration' ? one.declaration : [],
  )[0];
  const result = root?.body?.body.find((one) => one.type === 'ReturnStatement')?.argument;
  if (!root?.body || result?.type !== 'ObjectExpression')
    throw new Error('compose.ts must export a function that returns an object.');

  const parts = new Set(
    statements
      .flatMap((one) =>
        one.type === 'ImportDeclaration' && !one.source.value.includes('composition') ? one.specifiers : [],
      )
      .map(({ local }) => local.name),
  );
  const constants = new Map(
    root.body.body
      .flatMap((one) => (one.type === 'VariableDeclaration' ? one.declarations : []))
      .map(({ id, init }) => [nameOf(id), init]),
  );
  const lineAt = (offset: number): number => source.slice(root.start, offset).split('\n').length - 1;

  function membersOf(node: Node | null | undefined): [name: string, value: Node][] {
    if (node?.type === 'Identifier') return membersOf(constants.get(node.name));
    return (node?.type === 'ObjectExpression' ? node.properties : []).flatMap((one) =>
      one.type === 'Property' ? [[nameOf(one.key), one.value]] : membersOf(one.argument),
    );
  }

  const branchLines: Record<number, { option: Option; value: string }> = {};
  const chosen = [...source.matchAll(/const (\w+) = await choose/g)].map(([, name = '']) => name);
  const given = membersOf(membersOf(result).find(([name]) => name === 'ports')?.[1]);
  const portNames = new Map([
    ...chosen.map((name) => [name, name] as const),
    ...given.map(([port, value]) => [nameOf(value), port] as const),
  ]);

  function choice(option: Option, branches: [value: string, node: Node][], scope: Scope): Making[] {
    const made = branches.map(([value, node]) => [value, makingsOf(node, scope)[0]]);
    return [{ option, branches: Object.fromEntries(made) }];
  }

  function call({ callee, arguments: args }: ESTree.CallExpression, scope: Scope): Making[] {
    const name = nameOf(callee);
    if (name === 'choose') {
      const option = nameOf(args[0]) as Option;
      for (const [value, { start, end }] of membersOf(args[1])) {
        for (let line = lineAt(start); line <= lineAt(end); line++) branchLines[line] = { option, value };
      }
      return choice(option, membersOf(args[1]), scope);
    }
    const from = args.map((one) => makingsOf(one, scope));
    const helper = callee.type === 'Identifier' ? constants.get(name) : undefined;
    if (helper?.type === 'ArrowFunctionExpression') {
      return makingsOf(helper.body, new Map(helper.params.map((param, place) => [nameOf(param), from[place] ?? []])));
    }
    return parts.has(name) || callee.type === 'MemberExpression' ? [{ call: name, from: from.flat() }] : [];
  }

  /** None for a plain value, such as a number or the configuration. */
  function makingsOf(node: Node | null | undefined, scope: Scope): Making[] {
    switch (node?.type) {
      case 'ArrowFunctionExpression':
        return makingsOf(node.body, scope);
      case 'AwaitExpression':
        return makingsOf(node.argument, scope);
      case 'ParenthesizedExpression':
        return makingsOf(node.expression, scope);
      case 'CallExpression':
        return call(node, scope);
      case 'ConditionalExpression': {
        const { test, consequent, alternate } = node;
        if (test.type !== 'BinaryExpression')
          throw new Error("A condition in compose.ts must read use.port === 'value'.");
        return choice(
          nameOf(test.left) as Option,
          [
            [nameOf(test.right), consequent],
            ['otherwise', alternate],
          ],
          scope,
        );
      }
      case 'Identifier': {
        const port = portNames.get(node.name);
        if (parts.has(node.name)) return [{ call: node.name, from: [] }];
        return scope.get(node.name) ?? (port ? [{ port }] : makingsOf(constants.get(node.name), scope));
      }
      default:
        return [];
    }
  }

  const ports = [...portNames].map(([constant, port]) => {
    const [making] = makingsOf(constants.get(constant), new Map());
    if (!making) throw new Error(`compose.ts must make the port "${port}" in a const of its own.`);
    return [port, making];
  });
  return { lines: source.slice(root.start, root.end).split(/\r?\n/), ports: Object.fromEntries(ports), branchLines };
}

export function compositionModule(path: string = resolve('src/compose.ts')): Plugin {
  const id = 'virtual:composition';
  return {
    name: 'composition',
    resolveId: { filter: { id: new RegExp(`^${id}$`) }, handler: () => `\0${id}` },
    load: {
      filter: { id: new RegExp(`${id}$`) },
      handler(): string {
        this.addWatchFile(path);
        return `export default ${JSON.stringify(readComposition(readFileSync(path, 'utf8')))};`;
      },
    },
  };
}
