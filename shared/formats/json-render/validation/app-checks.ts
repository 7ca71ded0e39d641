import { entriesOf, type JsonNode, nodeAt, stringAt } from '../../../document/json-tree';
import { elementsOf } from '../../flat/outline';
import { error, type NodeDiagnostic, replaceValueFix, findSimilarName } from '../../diagnostics/node-diagnostic';
import { layoutTree } from '../app';
import { patternProblem } from '../routes';

/** Checks an app's routes and layouts. Their elements are checked elsewhere. */
export function appDiagnostics(root: JsonNode): NodeDiagnostic[] {
  if (nodeAt(root, ['routes'])?.kind !== 'object')
    return [error('malformed', '“routes” must be an object of routes by pattern.', ['routes'])];
  const layouts = entriesOf(nodeAt(root, ['layouts']), 'object').map(({ key }) => String(key));

  const ofRoutes = entriesOf(nodeAt(root, ['routes']), 'object').flatMap(({ key, node }) => {
    const [problem, layout] = [patternProblem(String(key)), stringAt(node, ['layout'])];
    const path = ['routes', key, 'layout'];
    return [
      ...(problem === undefined ? [] : [error('route-pattern', problem, ['routes', key], { within: 'key' })]),
      ...(layout === undefined || layouts.includes(layout)
        ? []
        : [
            error('missing-layout', `There is no layout “${layout}”.`, path, {
              fix: replaceValueFix(path, findSimilarName(layout, layouts)),
            }),
          ]),
    ];
  });
  const slotless = layouts.filter(
    (name) =>
      ![...elementsOf(root, layoutTree(name)).values()].some((element) => stringAt(element, ['type']) === 'Slot'),
  );
  return [
    ...ofRoutes,
    ...slotless.map((name) =>
      error('missing-slot', `The layout “${name}” needs a Slot to show the page in.`, ['layouts', name], {
        within: 'key',
      }),
    ),
  ];
}
