import { cloneElement, isValidElement, type ReactNode } from 'react';
import { parseJson } from '#shared/document/parse-json';
import { type PreparedSpec, prepare, type TaggedElement } from '#shared/formats/json-render/prepare';
import { formatList } from '#shared/util/words';
import type { RenderResult, RenderJob } from '../../render-worker/jobs';
import { loadProjectCode } from './load-code';

export interface TrackedElement {
  readonly element: TaggedElement;
  readonly children?: ReactNode;
}

export type Registry = Record<string, (props: TrackedElement) => ReactNode>;

/** One grey pixel. */
const PLACEHOLDER =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mN8+vLlfwAIqQO4t0hL2wAAAABJRU5ErkJggg==';

/** Wraps the components of the email, PDF and image renderers to mark nodes, embed pictures and collect warnings. */
export class ElementTracker {
  readonly spec: PreparedSpec;
  readonly #wanted = new Set<string>();
  readonly #warnings = new Set<string>();

  constructor(private readonly job: RenderJob) {
    this.spec = prepare(parseJson(job.spec).root);
    if (this.spec.problem) this.#warnings.add(this.spec.problem);
  }

  /** `mark` gives the props by which a node is found in the result. `embedsPictures` is false where pictures stay as links. */
  async registry(
    standard: object,
    options: { fallback: Registry[string]; mark: (element: TaggedElement) => object; embedsPictures: boolean },
  ): Promise<never> {
    const { script, isPreview } = this.job;
    const own = script === undefined ? undefined : (await loadProjectCode(script))('registry');
    const known = new Map(Object.entries({ ...standard, ...(own as Registry | undefined) }));
    const types = new Set(Object.values(this.spec.elements).map(({ type }) => type));
    const missing = [...types].filter((type) => !known.has(type));
    if (missing.length > 0 && !isPreview)
      this.#warnings.add(`Left out, since no catalog has them: ${formatList(missing)}.`);

    const wrap =
      (type: string): Registry[string] =>
      (props) => {
        const draw = known.get(type) ?? (isPreview ? options.fallback : () => null);
        const drawn = draw(options.embedsPictures ? { ...props, element: this.#withPicture(props.element) } : props);
        return isPreview && isValidElement(drawn) ? cloneElement(drawn, options.mark(props.element)) : drawn;
      };
    // The renderers' types do not include `TaggedElement`.
    return Object.fromEntries([...types].map((type) => [type, wrap(type)])) as never;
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

/** The text of the placeholder for a component that is in no catalog. */
export function labelOf({ type, props }: TaggedElement): string {
  const values = Object.entries(props).map(([key, value]) => `${key}: ${JSON.stringify(value)?.slice(0, 80)}`);
  return [type, ...values].join('  ·  ');
}
