import { nodeAt } from '../../../../document/json-tree';
import type { Project } from '../../../../package/project';
import { error, fix, type NodeDiagnostic, type QuickFix, warning } from '../../../diagnostics/node-diagnostic';
import { createIdGenerator } from '../../structure/fresh-ids';
import { type Declaration, declarationsOf } from '../../structure/parts';
import type { LocatedComponent } from '../../structure/screens';
import { typeOf } from '../../structure/slots';

/** Creates the id rule, which must be run on each component in file order. */
export function idRule(project: Project): (located: LocatedComponent) => NodeDiagnostic[] {
  const firstUses = new Map<string, string>();
  let makeId: ((wanted: string) => string) | undefined;

  function assignIdFix({ path }: Declaration, wanted: string): QuickFix {
    const id = (makeId ??= createIdGenerator(project))(wanted);
    return fix(`Name it “${id}”`, { set: [...path, 'id'], to: id });
  }

  function check(declared: Declaration, { file, path: componentPath }: LocatedComponent): NodeDiagnostic[] {
    const { id, node, role, path } = declared;
    const kind = role === 'component' ? typeOf(node) || 'component' : String(path.at(-1));
    if (!nodeAt(node, ['id'])) {
      // The specification itself offers an `empty` with no id as a conditional's branch.
      const report = role === 'component' && kind === 'empty' ? warning : error;
      return [report('missing-key', `This ${kind} needs an “id”.`, path, { fix: assignIdFix(declared, kind) })];
    }
    if (!id) return role === 'component' ? [] : [error('invalid-value', 'An id must be text.', [...path, 'id'])];
    // An interval's id names a timer, which other actions restart or cancel.
    if (kind === 'interval') return [];

    const first = firstUses.get(id);
    firstUses.set(id, first ?? file);
    if (first === undefined) return [];
    // Renaming is safe only where nothing can refer to the id.
    const isSafeToRename =
      role === 'component'
        ? componentPath.at(-1) !== 'component' && kind !== 'module'
        : role === 'action' && !nodeAt(node, ['output']) && path[1] !== 'onCustom';
    const report = first === file && role !== 'action' ? error : warning;
    const message = `The id “${id}” is already used in ${first === file ? 'this file' : first}.`;
    return [
      report('duplicate-id', message, [...path, 'id'], { fix: isSafeToRename ? assignIdFix(declared, id) : undefined }),
    ];
  }

  return (located) => declarationsOf(located.node).flatMap((declared) => check(declared, located));
}
