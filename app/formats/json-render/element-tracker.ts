import { cloneElement, type ComponentType, createElement, isValidElement, type ReactNode } from 'react';
import { parseJson } from '#shared/document/parse-json';
import { fileOfComponent, fileOfError } from '#shared/formats/json-render/code/source-files';
import { type PreparedSpec, prepare, type TaggedElement } from '#shared/formats/json-render/prepare';
import { formatList } from '#shared/util/words';
import type { RenderResult, RenderJob } from '../../render-worker/jobs';
import { type LoadedCode, loadProjectCode, SCRIPT_NAME } from './code/load-code';

export interface TrackedElement {
  readonly element: TaggedElement;
  readonly children?: ReactNode;
  /** Why the placeholder is drawn instead of the component. */
  readonly fault?: string;
}

export type Registry = Record<string, (props: TrackedElement) => ReactNode>;

interface RegistryOptions {
  readonly placeholder: Registry[string];
  /** The props by which a node is found in the result. */
  readonly mark: (element: TaggedElement) => object;
  /** False where pictures stay as links. */
  readonly embedsPictures: boolean;
  /** False where the renderer is not React's, and so has no context. */
  readonly takesWrapper: boolean;
}

/** One grey pixel. */
const PLACEHOLDER =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mN8+vLlfwAIqQO4t0hL2wAAAABJRU5ErkJggg==';

/** Wraps the components of the email, PDF and image renderers to mark nodes, embed pictures and collect warnings. */
export class ElementTracker {
  readonly spec: PreparedSpec;
  readonly #wanted = new Set<string>();
  readonly #warnings = new Set<string>();

  private constructor(
    private readonly job: RenderJob,
    readonly code: LoadedCode | undefined,
  ) {
    const spec = prepare(parseJson(job.spec).root);
    this.spec = { ...spec, state: { ...code?.part('state'), ...spec.state } };
    if (spec.problem) this.#warnings.add(spec.problem);
  }

  static async create(job: RenderJob): Promise<ElementTracker> {
    return new ElementTracker(job, job.script === undefined ? undefined : await loadProjectCode(job.script));
  }

  registry(standard: object, options: RegistryOptions): never {
    const { isPreview } = this.job;
    const known = new Map<string, object>(Object.entries({ ...standard, ...this.code?.part('registry')?.components }));
    const fallback = this.code?.part('fallback');
    const wrapper = options.takesWrapper ? (this.code?.part('wrapper') as ComponentType | undefined) : undefined;
    const types = new Set(Object.values(this.spec.elements).map(({ type }) => type));
    const missing = [...types].filter((type) => !known.has(type));
    if (missing.length > 0 && !isPreview && !fallback)
      this.#warnings.add(`Left out, since no catalog has them: ${formatList(missing)}.`);

    const Marked: Registry[string] = (props) => {
      const { element } = props;
      const component = known.get(element.type) ?? fallback ?? (isPreview ? options.placeholder : () => null);
      const given = options.embedsPictures ? { ...props, element: this.#withPicture(element) } : props;
      const drawn = this.#draw(component, given, options.placeholder);
      return isPreview && isValidElement(drawn) ? cloneElement(drawn, options.mark(element)) : drawn;
    };
    const Wrapped: Registry[string] = (props) =>
      wrapper && props.element.id === this.spec.root
        ? createElement(wrapper, null, createElement(Marked, props))
        : Marked(props);
    // The renderers' types do not include `TaggedElement`.
    return Object.fromEntries([...types].map((type) => [type, Wrapped])) as never;
  }

  /** A component that throws is a labelled box in a preview, and stops an export. */
  #draw(component: object, given: TrackedElement, placeholder: Registry[string]): ReactNode {
    // A component that was written for `defineRegistry` takes `props`, and a fallback often takes `type`.
    const props = { ...given, props: given.element.props, type: given.element.type };
    if (typeof component !== 'function') return createElement(component as ComponentType<object>, props);
    try {
      return (component as Registry[string])(props);
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      const bundle = this.code?.bundle;
      const file = bundle && (fileOfError(bundle, SCRIPT_NAME, error) ?? fileOfComponent(bundle, component));
      const fault = file === undefined ? error.message : `${error.message} (in ${file})`;
      if (this.job.isPreview) return placeholder({ element: given.element, fault });
      throw new Error(`${given.element.type} could not be drawn: ${fault}`, { cause: error });
    }
  }

  finish(content: RenderResult['content'], pages: RenderResult['pages'] = []): RenderResult {
    return { content, pages, wantedPictures: [...this.#wanted], warnings: [...this.#warnings] };
  }

  /** The renderers would otherwise fetch any address, and read any file of this computer. */
  #withPicture(element: TaggedElement): TaggedElement {
    const { src } = element.props;
    if (element.type !== 'Image' && typeof src !== 'string') return element;
    const source = typeof src === 'string' ? src : '';
    if (source.startsWith('data:')) return element;
    const found = source === '' ? null : this.job.pictures.get(source);
    const picture = typeof found === 'string' ? found : undefined;
    if (found === undefined) this.#wanted.add(source);
    if (found && typeof found === 'object') this.#warnings.add(found.problem);
    if (found === null && source !== '')
      this.#warnings.add(`${source} is not in the project, or its host is not allowed, so a grey box shows.`);
    const size = picture
      ? {}
      : { width: element.props.width ?? 80, height: element.props.height ?? 80, objectFit: 'fill' };
    return { ...element, props: { ...element.props, ...size, src: picture ?? PLACEHOLDER } };
  }
}

/** The text of the placeholder for a component that is in no catalog, or that threw an error. */
export function labelOf({ element: { type, props }, fault }: TrackedElement): string {
  if (fault !== undefined) return `${type} could not be drawn: ${fault}`;
  const values = Object.entries(props).map(([key, value]) => `${key}: ${JSON.stringify(value)?.slice(0, 80)}`);
  return [type, ...values].join('  ·  ');
}
