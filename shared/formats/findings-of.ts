import type { z } from 'zod';
import { type JsonDocument, type JsonNode, type JsonPath, nodeAt } from '../document/json-tree';
import { isSameValue } from '../document/same-value';
import type { Catalog } from './catalog';
import type { Finding } from './finding';
import { editsOf, rangeOf, type Remark, replacement, sameButForCase } from './remark';
import { mismatches } from './schema-check';

/** Remarks whose paths lead from the root of a file, as findings. `layerAt` gives the layer that a path is in. */
export function findingsOf(
  file: string,
  document: JsonDocument,
  remarks: readonly Remark[],
  layerAt: (path: JsonPath) => string | undefined,
): Finding[] {
  return remarks.map(({ severity, code, message, path, within, fix }) => {
    const base = fix?.base ?? [];
    const isUnchanged = (now: JsonDocument): boolean => {
      const [present, found] = [nodeAt(now.root, base), nodeAt(document.root, base)];
      // Other spellings are parsed whole, so none of their nodes outlives an edit.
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
        edits: (now) => (isUnchanged(now) ? editsOf(now, base, fix.steps) : []),
      },
    };
  });
}

/** Where a node strays from its schema. A missing key only warns, since the renderers draw without it. */
export function schemaRemarks(catalog: Pick<Catalog, 'isBinding'>, schema: z.ZodType, node: JsonNode): Remark[] {
  return mismatches(catalog, schema, node).map(({ code, message, path, allowed = [] }) => {
    const value = nodeAt(node, path);
    const fix = value?.kind === 'string' ? replacement(path, sameButForCase(value.value, allowed)) : undefined;
    return { severity: code === 'missing-key' ? 'warning' : 'error', code, message, path, fix };
  });
}
