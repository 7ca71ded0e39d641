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
import { answerWith, factGroup } from '../kit/element-details';
import { InterpretedRun } from '../kit/interpreted-run';
import { changesBetween } from '../kit/json-state';
import { jsonOf } from '../kit/json-text';
import type { Inputs, Run, RuntimeHost } from '../runtime';
import { dispatch } from './dispatch';
import { TOKEN_CHANGES } from './action-handlers';
import { DataSources } from './requests';
import { sourceOf } from './sources';
import type { Running, MythikRenderContext } from './render-context';
import { Surface } from './surface';

/** Screens that open each other without a pause are taken to be a loop. */
const MAX_OPENINGS_AT_ONCE = 32;

function initialState({ project }: Inputs): JsonObject {
  const app = specIn(project, project.entry);
  if (!isApp(app)) return {};
  const own = membersOf(memberOf(app, 'screens')).map(
    ([id, screen]) => [id, memberOf(screen, 'initialState')] as const,
  );
  const screens = Object.fromEntries(own.flatMap(([id, state]) => (state === undefined ? [] : [[id, state]])));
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

class MythikRun extends InterpretedRun<MythikView> implements Running {
  isStopped = false;
  readonly #sources = new DataSources(this);
  /** By screen, the initial actions that it has run, as text. */
  readonly #started = new Map<string, string>();
  #scoped: { readonly state: JsonObject; readonly inputs: Inputs; readonly scope: MythikScope } | undefined;
  #chains = 0;
  #openings = 0;

  get app(): Json {
    const entry = specIn(this.inputs.project, this.inputs.project.entry);
    return isApp(entry) ? entry : null;
  }

  get screen(): Json {
    return specIn(this.inputs.project, this.#file);
  }

  get scope(): MythikScope {
    const [state, { inputs }] = [this.values.getSnapshot(), this];
    if (this.#scoped?.state !== state || this.#scoped.inputs !== inputs)
      this.#scoped = { state, inputs, scope: this.#scopeOf(state) };
    return this.#scoped.scope;
  }

  get #screenId(): string {
    return asText(this.values.get('/navigation/currentScreen'));
  }

  get #file(): string | undefined {
    return this.app === null ? this.inputs.project.entry : screenFiles(this.inputs.project).get(this.#screenId);
  }

  update(inputs: Inputs): void {
    if (inputs.resources !== this.inputs.resources) this.#sources.forget();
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

  /** The designer may go anywhere, signed in or not. */
  go(address: string): void {
    const screen = address.replace(/^\//, '');
    this.show(screen, [...itemsOf(this.values.get('/navigation/history')), screen]);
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

  answer(typed: string, node: NodeRef | undefined): ReturnType<Run['answer']> {
    return answerWith(typed, (value) => jsonOf(resolve(value, this.viewAt(node)?.scope ?? this.scope)));
  }

  override stop(): void {
    this.isStopped = true;
    super.stop();
  }

  show(screen: string, history: readonly Json[], params: Json = {}): void {
    if (this.#openings++ === 0) setTimeout(() => (this.#openings = 0));
    if (this.#openings > MAX_OPENINGS_AT_ONCE)
      throw new Error('Screens keep opening each other, so they were stopped.');
    const left = this.#screenId;
    const policy = memberOf(memberOf(memberOf(this.app, 'screens'), left), 'statePolicy') ?? 'preserve';
    if (policy !== 'preserve') {
      this.#started.delete(left);
      this.values.set(`/screens/${left}`, valueAt(this.values.initial, `/screens/${left}`));
    }
    this.#sources.forget();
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
    const isAlone = app === null || this.#screenId === atDots(app, 'navigation.auth.loginScreen');
    const views =
      isAlone && file !== undefined
        ? ofScreen()
        : viewsOf({ ...sourceOf(project, project.entry, revealed), outlet: ofScreen }, scope);
    this.#sources.follow();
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
      factGroup('Props', ['props'], props, written.props),
      factGroup('Style', ['style'], looks.style, written.style),
      factGroup('Row', [], scope.item ? { item: scope.item.value, index: scope.item.index } : null, undefined),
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
    enter: (view, prop, value) => {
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
    leave: (view) => this.#touch(view, 'blur'),
  };

  /** Lets the forms that check on this occasion show the errors of the view's field. */
  #touch({ bound }: MythikView, occasion: string): void {
    for (const [id, form] of membersOf(memberOf(this.screen, 'forms'))) {
      const fields = (memberOf(form, 'validateOn') ?? 'blur') === occasion ? membersOf(memberOf(form, 'fields')) : [];
      const own = fields.filter(([, field]) => [...bound.values()].includes(asText(memberOf(field, 'statePath'))));
      for (const [name] of own) this.values.set(`/ui/forms/${id}/fields/${name}/touched`, true);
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
      onUnknown: (what) => this.logger.logOnce('note', `Your app supplies ${what}. Here it gives nothing.`),
    };
    return { ...scope, state: fullState(scope, { app, screen }, this.values.initial) };
  }
}
