import type { ReactNode } from 'react';
import { type JsonNode, startsWithPath } from '#shared/document/json-tree';
import { isObject, type Json, type JsonObject, memberOf, membersOf, textOf } from '#shared/document/plain-json';
import { statePointers } from '#shared/formats/flat/state-paths';
import { interpret, parseCondition } from '#shared/formats/rn-dynamic-ui/conditions';
import { flattenComponents, parseComponents } from '#shared/formats/rn-dynamic-ui/parts';
import { PLACEHOLDER_THEME, createPlaceholderData } from '#shared/formats/rn-dynamic-ui/placeholder-data';
import { resolveProp, type DataScope, type DynamicView, viewsOf } from '#shared/formats/rn-dynamic-ui/views';
import type { NodeRef } from '#shared/protocol/design';
import type { ElementDetailGroup } from '#shared/protocol/inspection';
import { detailGroup } from '../kit/element-details';
import { InterpretedRun } from '../kit/interpreted-run';
import { jsonOf, valueOfJson } from '../kit/json-text';
import type { Inputs, Run, RuntimeHost } from '../runtime';
import { NativeView } from './native-view';

const EMPTY_ROOT: JsonNode = { kind: 'array', width: 0, entries: [] };
const TITLES = { data: 'Data', theme: 'Theme', translation: 'Translation' };

function rootOf({ project }: Inputs): JsonNode {
  return project.sources.get(project.entry)?.good.json?.root ?? EMPTY_ROOT;
}

/** The project's sample data, with placeholders for whatever it lacks. */
function initialState(inputs: Inputs): JsonObject {
  const sampleData = valueOfJson(inputs.resources.sampleData ?? '{}');
  const merge = (base: Json | undefined, overrides: Json | undefined): JsonObject =>
    Object.fromEntries([base, overrides].flatMap(membersOf));
  const [data, theme] = [
    merge(createPlaceholderData(rootOf(inputs)), memberOf(sampleData, 'data')),
    merge(PLACEHOLDER_THEME, memberOf(sampleData, 'theme')),
  ];
  for (const table of Object.keys(PLACEHOLDER_THEME))
    Object.assign(theme, { [table]: merge(PLACEHOLDER_THEME[table], theme[table]) });
  return { data, theme, translation: merge({ language: null, texts: {} }, memberOf(sampleData, 'translation')) };
}

export function runDynamicUi(inputs: Inputs, host: RuntimeHost): Run {
  return new DynamicRun(inputs, host);
}

class DynamicRun extends InterpretedRun<DynamicView> {
  constructor(inputs: Inputs, host: RuntimeHost) {
    super(inputs, host, initialState(inputs));
  }

  update(inputs: Inputs): void {
    this.inputs = inputs;
    this.values.reseed(initialState(inputs));
    this.redraw();
  }

  state(): ReturnType<Run['state']> {
    const scopes = Object.entries(TITLES).map(([key, title]) => {
      const leaves = statePointers(this.values.get(`/${key}`)).filter(([, value]) => membersOf(value).length === 0);
      return {
        key,
        title: `${title} (kept beside the project)`,
        values: leaves.map(([pointer, value]) => ({ key: pointer, json: jsonOf(value) })),
      };
    });
    return { scopes, hostEvents: [] };
  }

  override setState(scope: string, pointer: string, json: string): void {
    super.setState(scope, `/${scope}${pointer}`, json);
  }

  evaluatePrompt(input: string, node: NodeRef | undefined): ReturnType<Run['evaluatePrompt']> {
    const tree = parseCondition(input);
    if (tree instanceof Error) return { problem: `${tree.message}.` };
    return { json: jsonOf(interpret(tree, (this.viewAt(node)?.scope ?? this.#scope).names)) };
  }

  get #scope(): DataScope {
    const { data, theme = null, translation } = this.values.getSnapshot();
    const texts = memberOf(translation, 'texts');
    const language = textOf(memberOf(translation, 'language')) ?? this.inputs.device.locale;
    const words =
      memberOf(texts, language) ?? memberOf(texts, language.split('-')[0] ?? '') ?? membersOf(texts)[0]?.[1] ?? null;
    return { names: isObject(data) ? data : {}, theme, words };
  }

  protected build(): DynamicView[] {
    const top = parseComponents(rootOf(this.inputs));
    const parts = this.revealed ? flattenComponents(top) : [];
    const target = parts.find(({ id }) => id === this.revealed?.id)?.path ?? [];
    const forced = new Set(parts.filter(({ path }) => startsWithPath(target, path)).map(({ id }) => id));
    return viewsOf(top, this.#scope, this.inputs.project.entry, forced);
  }

  protected draw(views: readonly DynamicView[]): ReactNode {
    const renderContext = { media: this.media, call: this.#call };
    return (
      <div className="native-surface">
        {views.map((view) => (
          <NativeView key={view.key} view={view} renderContext={renderContext} />
        ))}
      </div>
    );
  }

  protected evaluateAt(value: Json, { scope, written }: DynamicView): Json {
    return resolveProp('', value, scope, written.expression === true);
  }

  protected getElementDetails({
    props: { style = null, ...props },
    written,
    scope,
  }: DynamicView): ElementDetailGroup[] {
    const { item, index = null } = scope.names;
    return [
      detailGroup('Props', ['props'], props, written),
      detailGroup('Style', ['props', 'style'], style, written.style),
      detailGroup('Row', [], item === undefined ? null : { item, index }, undefined),
    ];
  }

  /** The app supplies the handlers, so the call is only logged. */
  readonly #call = ({ id, file, written, scope }: DynamicView, event: string, value: Json | undefined): void => {
    const { item = null, index = null } = scope.names;
    const args = [
      ...(value === undefined ? [] : [value]),
      ...(written.passData ? [item, index] : []),
      ...(written.passName ? [event] : []),
    ];
    this.logger.logAction({
      node: { id, file },
      event,
      kind: 'handler',
      id: textOf(written[event]) ?? '',
      input: this.logger.maskedJson(args),
    });
  };
}
