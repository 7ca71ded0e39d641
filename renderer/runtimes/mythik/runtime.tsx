import type { ReactNode } from 'react';
import { itemsOf, type Json, type JsonObject, memberOf, membersOf, textOf } from '#shared/document/plain-json';
import { BudgetExceededError } from '#shared/formats/kit/budget';
import { pointersUsedIn, valueAt } from '#shared/formats/flat/state-paths';
import { fullState, mayOpen } from '#shared/formats/mythik/full-state';
import { resolve } from '#shared/formats/mythik/language/resolve';
import type { MythikScope } from '#shared/formats/mythik/language/scope';
import { merged, tokensOf } from '#shared/formats/mythik/language/tokens';
import { asText, atDots } from '#shared/formats/mythik/language/values';
import { isApp, screenFiles, specIn } from '#shared/formats/mythik/specs';
import { type MythikView, viewsOf } from '#shared/formats/mythik/views';
import type { NodeRef } from '#shared/protocol/design';
import type { ElementDetailGroup } from '#shared/protocol/inspection';
import { evaluateConsoleInput, detailGroup } from '../kit/element-details';
import { InterpretedRun } from '../kit/interpreted-run';
import { changesBetween } from '../kit/json-state';
import { jsonOf } from '../kit/json-text';
import type { Inputs, Run, RuntimeHost } from '../runtime';
import { dispatch } from './dispatch';
import { TOKEN_CHANGES } from './action-handlers';
import { DataSources } from './requests';
import { sourceOf } from './sources';
import type { ActionContext, MythikRenderContext } from './render-context';
import { Surface } from './surface';

/** This many navigations within one task are treated as an infinite loop. */
const MAX_NAVIGATIONS_PER_TASK = 32;

function initialState({ project }: Inputs): JsonObject {
  const app = specIn(project, project.entry);
  if (!isApp(app)) return {};
  const states = membersOf(memberOf(app, 'screens')).map(
    ([id, screen]) => [id, memberOf(screen, 'initialState')] as const,
  );
  const screens = Object.fromEntries(states.flatMap(([id, state]) => (state === undefined ? [] : [[id, state]])));
  const first = asText(atDots(app, 'navigation.initialScreen'));
  const currentScreen = mayOpen(app, first, {}) ? first : asText(atDots(app, 'navigation.auth.loginScreen'));
  const navigation = { currentScreen, history: [currentScreen] };
  return merged(
    memberOf(app, 'sharedState'),
    Object.keys(screens).length > 0 ? { navigation, screens } : { navigation },
  );
}

export function runMythik(inputs: Inputs, host: RuntimeHost): Run {
  return new MythikRun(inputs, host, initialState(inputs));
}

class MythikRun extends InterpretedRun<MythikView> implements ActionContext {
  isStopped = false;
  readonly #sources = new DataSources(this);
  /** The initial actions that each screen has run, as JSON text. */
  readonly #started = new Map<string, string>();
  #cachedScope: { readonly state: JsonObject; readonly inputs: Inputs; readonly scope: MythikScope } | undefined;
  #chains = 0;
  #navigations = 0;

  get app(): Json {
    const entry = specIn(this.inputs.project, this.inputs.project.entry);
    return isApp(entry) ? entry : null;
  }

  get screen(): Json {
    return specIn(this.inputs.project, this.#file);
  }

  get scope(): MythikScope {
    const [state, { inputs }] = [this.values.getSnapshot(), this];
    if (this.#cachedScope?.state !== state || this.#cachedScope.inputs !== inputs)
      this.#cachedScope = { state, inputs, scope: this.#scopeOf(state) };
    return this.#cachedScope.scope;
  }

  get #screenId(): string {
    return asText(this.values.get('/navigation/currentScreen'));
  }

  get #file(): string | undefined {
    return this.app === null ? this.inputs.project.entry : screenFiles(this.inputs.project).get(this.#screenId);
  }

  update(inputs: Inputs): void {
    if (inputs.resources !== this.inputs.resources) this.#sources.invalidate();
    this.inputs = inputs;
    this.values.reseed(initialState(inputs));
    this.redraw();
    this.#start();
  }

  state(): ReturnType<Run['state']> {
    const root = this.inputs.project.sources.get(this.#file ?? '')?.good.json?.root;
    const used = ['/preferences/locale', ...(root ? pointersUsedIn(root) : [])];
    const unset = used.filter((pointer) => valueAt(this.scope.state, pointer) === undefined);
    const screens = membersOf(memberOf(this.app, 'screens'));
    const title = asText(memberOf(screens.find(([id]) => id === this.#screenId)?.[1], 'label'));
    const page =
      this.app === null ? undefined : { address: `/${this.#screenId}`, title, others: screens.map(([id]) => `/${id}`) };
    return { scopes: [this.values.report(unset)], hostEvents: [], page };
  }

  /** The address bar ignores sign-in and roles. */
  go(address: string): void {
    const screen = address.replace(/^\//, '');
    this.openScreen(screen, [...itemsOf(this.values.get('/navigation/history')), screen]);
  }

  override reveal(node: NodeRef | undefined): void {
    const { project } = this.inputs;
    const [screen] =
      [...screenFiles(project)].find(
        ([id, file]) => node?.file === file || (node?.file === project.entry && node.id === id),
      ) ?? [];
    if (this.app !== null && screen !== undefined && screen !== this.#screenId) this.go(screen);
    super.reveal(node);
  }

  evaluatePrompt(input: string, node: NodeRef | undefined): ReturnType<Run['evaluatePrompt']> {
    return evaluateConsoleInput(input, (value) => jsonOf(resolve(value, this.viewAt(node)?.scope ?? this.scope)));
  }

  override stop(): void {
    this.isStopped = true;
    super.stop();
  }

  openScreen(screen: string, history: readonly Json[], params: Json = {}): void {
    if (this.#navigations++ === 0) setTimeout(() => (this.#navigations = 0));
    if (this.#navigations > MAX_NAVIGATIONS_PER_TASK)
      throw new Error('Screens keep opening each other, so they were stopped.');
    const previousScreen = this.#screenId;
    const policy = memberOf(memberOf(memberOf(this.app, 'screens'), previousScreen), 'statePolicy') ?? 'preserve';
    if (policy !== 'preserve') {
      this.#started.delete(previousScreen);
      this.values.set(`/screens/${previousScreen}`, valueAt(this.values.initial, `/screens/${previousScreen}`));
    }
    this.#sources.invalidate();
    this.values.set('/navigation', { currentScreen: screen, history, params });
    this.#start();
  }

  refresh(source: string): Promise<void> {
    return this.#sources.fetch(source);
  }

  protected build(): MythikView[] {
    const { app, screen, scope, revealed } = this;
    const { project } = this.inputs;
    if (memberOf(screen, 'type') === 'api')
      throw new BudgetExceededError('This is a server spec, which has nothing to draw.');
    const file = this.#file;
    const ofScreen = (): MythikView[] => (file === undefined ? [] : viewsOf(sourceOf(project, file, revealed), scope));
    const hasNoLayout = app === null || this.#screenId === atDots(app, 'navigation.auth.loginScreen');
    const views =
      hasNoLayout && file !== undefined
        ? ofScreen()
        : viewsOf({ ...sourceOf(project, project.entry, revealed), outlet: ofScreen }, scope);
    this.#sources.fetchChanged();
    if (views.length === 0 && memberOf(screen, 'root') === undefined)
      throw new BudgetExceededError('There is nothing to show until the spec has a root.');
    return views;
  }

  protected draw(views: readonly MythikView[]): ReactNode {
    return <Surface views={views} scope={this.scope} renderContext={this.#renderContext} />;
  }

  protected evaluateAt(value: Json, { scope }: MythikView): Json {
    return resolve(value, scope);
  }

  protected getElementDetails({ props, looks, written, scope }: MythikView): ElementDetailGroup[] {
    return [
      detailGroup('Props', ['props'], props, written.props),
      detailGroup('Style', ['style'], looks.style, written.style),
      detailGroup('Row', [], scope.item ? { item: scope.item.value, index: scope.item.index } : null, undefined),
    ];
  }

  readonly #renderContext: MythikRenderContext = {
    media: this.media,
    write: (pointer, value) => {
      this.revealed = undefined;
      this.values.put(pointer, value);
    },
    fire: ({ id, file, scope, on }, event, handler = memberOf(on, event), context) => {
      if (handler === undefined && !context) return;
      this.revealed = undefined;
      if (context) this.values.set(...context);
      void dispatch(this, handler, { node: { id, file }, event, scope, chain: ++this.#chains });
    },
    setValue: (view, prop, value) => {
      const [pointer, before] = [view.bound.get(prop), this.values.getSnapshot()];
      if (pointer !== undefined) {
        this.values.set(pointer, value);
        const node = { id: view.id, file: view.file };
        const changes = changesBetween(before, this.values.getSnapshot());
        this.logger.logAction({ node, event: 'input', kind: 'binding', id: pointer, changes });
      }
      this.#touch(view, 'change');
      this.#renderContext.fire(view, 'change');
    },
    onBlur: (view) => this.#touch(view, 'blur'),
  };

  /** Marks the view's field as touched in each form that validates on this event, so that its errors show. */
  #touch({ bound }: MythikView, event: string): void {
    for (const [id, form] of membersOf(memberOf(this.screen, 'forms'))) {
      const fields = (memberOf(form, 'validateOn') ?? 'blur') === event ? membersOf(memberOf(form, 'fields')) : [];
      const boundFields = fields.filter(([, field]) =>
        [...bound.values()].includes(asText(memberOf(field, 'statePath'))),
      );
      for (const [name] of boundFields) this.values.set(`/ui/forms/${id}/fields/${name}/touched`, true);
    }
  }

  /** Initial actions run when their screen first shows, and again when they are edited. */
  #start(): void {
    const [actions = null, id] = [memberOf(this.screen, 'initialActions'), this.#screenId];
    if (this.#started.get(id) === jsonOf(actions)) return;
    this.#started.set(id, jsonOf(actions));
    const node = { file: this.#file ?? '', id: asText(memberOf(this.screen, 'root')) };
    queueMicrotask(() => void dispatch(this, actions, { node, event: 'start', chain: ++this.#chains }));
  }

  #scopeOf(written: JsonObject): MythikScope {
    const { app, screen } = this;
    const { width, height, colorScheme, locale, platform, isBrowser } = this.inputs.device;
    const orientation = width > height ? 'landscape' : 'portrait';
    const device = {
      viewportWidth: width,
      viewportHeight: height,
      platform: isBrowser ? 'web' : platform,
      orientation,
      colorScheme,
    };
    const state = merged({ preferences: { theme: colorScheme }, ui: { device } }, written);
    const both = (key: string): JsonObject => merged(memberOf(app, key), memberOf(screen, key));

    const translations = both('translations');
    const languages = [textOf(valueAt(state, '/preferences/locale')), locale, locale.split('-')[0], 'en'];
    const scope: MythikScope = {
      state,
      tokens: tokensOf(
        merged(both('tokens'), valueAt(state, TOKEN_CHANGES)),
        valueAt(state, '/preferences/theme') === 'dark',
      ),
      words: languages.map((language) => memberOf(translations, language ?? '')).find(Boolean) ?? null,
      onUnknown: (what) => this.logger.logOnce('note', `Your app supplies ${what}. In the preview it has no value.`),
    };
    return { ...scope, state: fullState(scope, { app, screen }, this.values.initial) };
  }
}
