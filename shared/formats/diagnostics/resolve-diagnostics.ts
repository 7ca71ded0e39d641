import type { z } from 'zod';
import { type JsonDocument, type JsonNode, type JsonPath, nodeAt } from '../../document/json-tree';
import { isSameValue } from '../../document/same-value';
import type { Catalog } from '../interface/catalog';
import type { Diagnostic } from './diagnostic';
import { fixStepEdits, rangeOf, type NodeDiagnostic, replaceValueFix, findSimilarName } from './node-diagnostic';
import { mismatches } from './schema-check';

/** Turns paths from a file's root into text ranges. `layerAt` returns the id of the layer that contains a path. */
export function resolveDiagnostics(
  file: string,
  document: JsonDocument,
  nodeDiagnostics: readonly NodeDiagnostic[],
  layerAt: (path: JsonPath) => string | undefined,
): Diagnostic[] {
  return nodeDiagnostics.map(({ severity, code, message, path, within, fix }) => {
    const base = fix?.base ?? [];
    const isUnchanged = (now: JsonDocument): boolean => {
      const [present, found] = [nodeAt(now.root, base), nodeAt(document.root, base)];
      // YAML and streams are reparsed whole, so their nodes must be compared by value.
      return present === found || (now.dialect !== undefined && isSameValue(present, found));
    };
    return {
      severity,
      code,
      message,
      file,
      path,
      node: layerAt(path),
      ...rangeOf(document, path, within),
      fix: fix && {
        title: fix.title,
        file,
        needs: fix.needs,
        edits: (now) => (isUnchanged(now) ? fixStepEdits(now, base, fix.steps) : []),
      },
    };
  });
}

/** Checks a node against its schema. A missing key is only a warning, since the renderers draw without it. */
export function schemaDiagnostics(
  catalog: Pick<Catalog, 'isBinding'>,
  schema: z.ZodType,
  node: JsonNode,
): NodeDiagnostic[] {
  return mismatches(catalog, schema, node).map(({ code, message, path, allowed = [] }) => {
    const value = nodeAt(node, path);
    const fix = value?.kind === 'string' ? replaceValueFix(path, findSimilarName(value.value, allowed)) : undefined;
    return { severity: code === 'missing-key' ? 'warning' : 'error', code, message, path, fix };
  });
}
