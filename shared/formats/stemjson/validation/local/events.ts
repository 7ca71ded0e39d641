import { entriesOf, type JsonNode, type JsonPath, nodeAt } from '../../../../document/json-tree';
import {
  error,
  fix,
  type NodeDiagnostic,
  renameKeyFix,
  findSimilarName,
  warning,
} from '../../../diagnostics/node-diagnostic';
import { EVENTS, LIST_EVENTS } from '../../catalog/actions';

export function eventDiagnostics(component: JsonNode): NodeDiagnostic[] {
  return entriesOf(nodeAt(component, ['events']), 'object').flatMap(({ key, node }) => {
    const [name, path] = [String(key), ['events', key]];
    if (name === 'onChange') return observerDiagnostics(node, path);
    if (name === 'onCustom') return hostEventDiagnostics(node, path);
    if (!LIST_EVENTS.includes(name)) {
      const suggestion = findSimilarName(name, EVENTS);
      const quickFix =
        suggestion && !nodeAt(component, ['events', suggestion]) ? renameKeyFix(path, suggestion) : undefined;
      return [
        warning('unknown-event', `There is no event “${name}”, so this never runs.`, path, {
          within: 'key',
          fix: quickFix,
        }),
      ];
    }
    const quickFix = node.kind === 'object' ? fix('Put it in a list', { copy: path, to: path, inside: 0 }) : undefined;
    return node.kind === 'array'
      ? []
      : [error('event-shape', `“${name}” must be a list of actions.`, path, { fix: quickFix })];
  });
}

function isObserver(node: JsonNode): boolean {
  return ['observed', 'actions'].some((key) => nodeAt(node, [key]));
}

function observerDiagnostics(handler: JsonNode, path: JsonPath): NodeDiagnostic[] {
  const listed = entriesOf(handler, 'array').map(({ key, node }) => ({ node, path: [...path, key] }));
  return (handler.kind === 'array' ? listed : [{ node: handler, path }]).flatMap(({ node, path: at }) => {
    if (isObserver(node)) return handlerDiagnostics(node, at, 'observed');
    return [
      warning(
        'observer-shape',
        'This never runs. “onChange” takes { "observed": …, "actions": […] }, not bare actions.',
        at,
      ),
    ];
  });
}

function hostEventDiagnostics(handler: JsonNode, path: JsonPath): NodeDiagnostic[] {
  if (handler.kind === 'object') return handlerDiagnostics(handler, path, 'name');
  return [warning('observer-shape', 'This never runs. “onCustom” takes { "name": …, "actions": […] }.', path)];
}

function handlerDiagnostics(handler: JsonNode, path: JsonPath, subject: 'observed' | 'name'): NodeDiagnostic[] {
  const hasActions = nodeAt(handler, ['actions'])?.kind === 'array';
  return [
    ...(nodeAt(handler, [subject])?.kind === 'string'
      ? []
      : [warning('observer-shape', `This never runs without “${subject}”.`, path)]),
    ...(hasActions ? [] : [error('event-shape', 'This needs a list of “actions”.', [...path, 'actions'])]),
  ];
}

/** A later revision may add events with any payload, so diagnostics inside an unknown event are dropped. */
export function isInsideUnknownEvent({ code, path: [section, event] }: NodeDiagnostic): boolean {
  return section === 'events' && event !== undefined && !EVENTS.includes(String(event)) && code !== 'unknown-event';
}
