import type { z } from 'zod';
import { entriesOf, type JsonNode, nodeAt, stringAt } from '../../../document/json-tree';
import { codeIn, isUnknown } from '../../../document/locks';
import type { Project } from '../../../package/project';
import { formatList } from '../../../util/words';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import {
  error,
  findSimilarName,
  fix,
  type NodeDiagnostic,
  renameKeyFix,
  replaceValueFix,
  warning,
  withBasePath,
  withFixCondition,
} from '../../diagnostics/node-diagnostic';
import { resolveDiagnostics, schemaDiagnostics } from '../../diagnostics/resolve-diagnostics';
import { pictureDiagnostics } from '../../kit/file-references';
import { codeProblemDiagnostics, suppliedByAppMessage } from '../validation/requirements';
import type { TimelineCatalog } from './catalog';
import { createIdGenerator } from './edits';
import { type Clip, DRAWN_TRACKS, endOf, type Item, itemsOfKind, readTimeline, type Timeline } from './model';
import { addressAt, itemAt } from './outline';
import { AUDIO_SCHEMA, COMPOSITION_SCHEMA, TRACK_SCHEMA } from './schemas';

/** Without these a clip is not drawn. */
const ESSENTIAL_KEYS = ['trackId', 'component', 'props'];

export function validateTimeline(project: Project, timelineCatalog: TimelineCatalog): Diagnostic[] {
  const document = project.sources.get(project.entry)?.good.json;
  if (!document) return [];
  const { root } = document;
  const { catalog, projectCatalog } = timelineCatalog;
  const timeline = readTimeline(root);
  const { tracks, clips, audio } = timeline;
  const checkEach = <Each extends Item>(
    items: readonly Each[],
    check: (item: Each) => NodeDiagnostic[],
  ): NodeDiagnostic[] =>
    items
      .filter(({ node }) => node.kind === 'object')
      .flatMap((item) => check(item).map((diagnostic) => withBasePath(item.path, diagnostic)));
  const against =
    (schema: z.ZodType) =>
    (item: Item): NodeDiagnostic[] =>
      schemaDiagnostics(catalog, schema, item.node);

  const diagnostics = [
    ...codeProblemDiagnostics(projectCatalog),
    ...schemaDiagnostics(catalog, COMPOSITION_SCHEMA, root),
    ...checkEach(tracks, against(TRACK_SCHEMA)),
    ...checkEach(audio, against(AUDIO_SCHEMA)),
    ...checkEach(clips, (clip) => [
      ...shapeDiagnostics(clip, timelineCatalog),
      ...unknownPropDiagnostics(clip, timelineCatalog),
      ...transitionDiagnostics(clip, timelineCatalog),
      ...trackDiagnostics(clip, root),
    ]),
    ...componentDiagnostics(clips, timelineCatalog),
    ...duplicateIdDiagnostics(root),
    ...pastEndDiagnostics(timeline),
  ];
  const resolved = resolveDiagnostics(
    project.entry,
    document,
    diagnostics,
    (path) => (itemAt(root, addressAt(root, path)) ?? timeline).layerId,
  );
  return [...resolved, ...pictureDiagnostics(project)];
}

/** A name as it is written. Undefined if it is missing or, in a script, comes from code. */
function writtenName(node: JsonNode, ...path: string[]): string | undefined {
  const name = stringAt(node, path);
  return codeIn(name) === undefined ? name : undefined;
}

function shapeDiagnostics({ node, type }: Clip, { catalog }: TimelineCatalog): NodeDiagnostic[] {
  const ofSchema = schemaDiagnostics(catalog, catalog.kindOf(type).schema, node).map((diagnostic): NodeDiagnostic => {
    const [key, ...inner] = diagnostic.path;
    if (key === 'props' && inner.length > 0) return withFixCondition('catalog', diagnostic);
    if (diagnostic.code !== 'missing-key' || !ESSENTIAL_KEYS.includes(String(key))) return diagnostic;
    const quickFix = key === 'props' ? fix('Add empty props', { set: ['props'], to: {} }) : undefined;
    return { ...diagnostic, severity: 'error', fix: quickFix };
  });
  // The schema check lets every null pass.
  const nulls = [...ESSENTIAL_KEYS, 'from', 'durationInFrames'].filter((key) => nodeAt(node, [key])?.kind === 'null');
  return [...ofSchema, ...nulls.map((key) => error('invalid-value', `“${key}” cannot be null.`, [key]))];
}

function unknownPropDiagnostics({ node, type }: Clip, { components }: TimelineCatalog): NodeDiagnostic[] {
  const component = components.get(type);
  if (!component?.listsAllProps) return [];
  const known = Object.keys(component.props.shape);
  const written = entriesOf(nodeAt(node, ['props']), 'object').map(({ key }) => String(key));
  return written
    .filter((key) => !known.includes(key))
    .map((key) => {
      const path = ['props', key];
      const extras = { within: 'key', fix: renameKeyFix(path, findSimilarName(key, known)) } as const;
      return withFixCondition('catalog', warning('unknown-prop', `${type} has no property “${key}”.`, path, extras));
    });
}

function transitionDiagnostics({ node, type }: Clip, timelineCatalog: TimelineCatalog): NodeDiagnostic[] {
  const { components, transitions, projectCatalog } = timelineCatalog;
  // An app's own component may have transitions that Tendril was not told of.
  if (!components.has(type) || (projectCatalog && !projectCatalog.transitions)) return [];
  return ['transitionIn', 'transitionOut'].flatMap((key) => {
    const name = writtenName(node, key, 'type');
    if (name === undefined || transitions.includes(name)) return [];
    const message = `The catalog has no transition “${name}”. It has ${formatList(transitions, 12)}.`;
    const quickFix = replaceValueFix([key, 'type'], findSimilarName(name, transitions));
    return withFixCondition('catalog', warning('unknown-transition', message, [key, 'type'], { fix: quickFix }));
  });
}

function trackDiagnostics({ node }: Clip, root: JsonNode): NodeDiagnostic[] {
  const trackId = writtenName(node, 'trackId');
  if (trackId === undefined || DRAWN_TRACKS.includes(trackId)) return [];
  const { tracks, unlisted } = readTimeline(root);
  const hasTracksFromCode =
    isUnknown(nodeAt(root, ['tracks'])) || tracks.some((it) => isUnknown(it.node) || codeIn(it.id) !== undefined);
  if (unlisted.has(trackId) && !hasTracksFromCode) {
    const similar = findSimilarName(trackId, new Set([...tracks.map(({ id }) => id), ...DRAWN_TRACKS]));
    const quickFix = replaceValueFix(['trackId'], similar);
    return [error('unknown-track', `There is no track “${trackId}”.`, ['trackId'], { fix: quickFix })];
  }
  const message = `json-render’s renderer draws only the tracks “main” and “overlay”, so your app must draw “${trackId}” itself.`;
  return [warning('track-not-drawn', message, ['trackId'])];
}

/** Without the project's catalog, a mistake looks the same as a component of the app, so they share one warning. */
function componentDiagnostics(clips: readonly Clip[], timelineCatalog: TimelineCatalog): NodeDiagnostic[] {
  const { components, projectCatalog } = timelineCatalog;
  const isComplete = projectCatalog?.prompt !== undefined;
  const names = [...components.keys()];
  const unknown = clips.filter(
    ({ node, type }) => writtenName(node, 'component') !== undefined && !components.has(type),
  );
  const isMistake = ({ type }: Clip): boolean => isComplete || findSimilarName(type, names) !== undefined;
  const supplied = unknown.filter((clip) => !isMistake(clip));

  const mistakes = unknown.filter(isMistake).map(({ type, path }) => {
    const extras = { fix: replaceValueFix(['component'], findSimilarName(type, names)) };
    const message = `The catalog has no component “${type}”.`;
    const diagnostic = (isComplete ? error : warning)('unknown-component', message, ['component'], extras);
    return withFixCondition(supplied.length > 0 ? 'review' : 'catalog', withBasePath(path, diagnostic));
  });
  const message = suppliedByAppMessage(supplied.map(({ type }) => ({ kind: 'component', name: type })));
  const notice = supplied.slice(0, 1).map(({ path }) => warning('supplied-by-app', message, [...path, 'component']));
  return [...mistakes, ...notice];
}

function duplicateIdDiagnostics(root: JsonNode): NodeDiagnostic[] {
  return (['track', 'clip', 'audio'] as const).flatMap((kind) => {
    const seen = new Set<string>();
    const unusedId = createIdGenerator(root, kind);
    return itemsOfKind(readTimeline(root), kind).flatMap(({ node, path }) => {
      const id = writtenName(node, 'id');
      if (id === undefined) return [];
      const isRepeated = seen.has(id);
      seen.add(id);
      if (!isRepeated) return [];
      const message = `Another ${kind === 'audio' ? 'sound' : kind} has the id “${id}”.`;
      return withBasePath(path, error('duplicate-id', message, ['id'], { fix: replaceValueFix(['id'], unusedId(id)) }));
    });
  });
}

function pastEndDiagnostics({ clips, audio, duration }: Timeline): NodeDiagnostic[] {
  if (duration === undefined || duration <= 0) return [];
  // Music is often longer than the video on purpose.
  const late = [...clips.filter((clip) => endOf(clip) > duration), ...audio.filter(({ from = 0 }) => from >= duration)];
  return late.map((clip) => {
    const { from = 0, path } = clip;
    const end = Math.ceil(endOf(clip));
    const lengthen = fix(`Lengthen the video to ${end} frames`, { set: ['composition', 'durationInFrames'], to: end });
    const [key, message] =
      from >= duration
        ? ['from', `This starts at frame ${from}, so it is not in the video’s ${duration} frames.`]
        : ['durationInFrames', `This ends at frame ${end}, so it is cut off by the video’s end at ${duration}.`];
    return withFixCondition('review', warning('past-end', message, [...path, key], { fix: lengthen }));
  });
}
