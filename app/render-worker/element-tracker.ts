import { cloneElement, isValidElement, type ReactNode } from 'react';
import { parseJson } from '#shared/document/parse-json';
import { type PreparedSpec, prepare, type TaggedElement } from '#shared/formats/json-render/prepare';
import { formatList } from '#shared/util/words';
import type { RenderResult, RenderJob } from './jobs';
import { loadOwnCode } from './own-code';

export interface TrackedElement {
  readonly element: TaggedElement;
  readonly children?: ReactNode;
}

export type Registry = Record<string, (props: TrackedElement) => ReactNode>;

/** One grey pixel. */
const PLACEHOLDER =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mN8+vLlfwAIqQO4t0hL2wAAAABJRU5ErkJggg==';

/** What the three printed surfaces do alike around their upstream renderer. */
export class ElementTracker {
  readonly spec: PreparedSpec;
  readonly #wanted = new Set<string>();
  readonly #warnings = new Set<string>();

  constructor(private readonly job: RenderJob) {
    this.spec = prepare(parseJson(job.spec).root);
    if (this.spec.problem) this.#warnings.add(this.spec.problem);
  }

  /** `mark` gives the props by which a node is found in the result. `embeds` is false where pictures stay as links. */
  async registry(
    standard: object,
    options: { unknown: Registry[string]; mark: (element: TaggedElement) => object; embeds: boolean },
  ): Promise<never> {
    const { script, isPreview } = this.job;
    const own = script === undefined ? undefined : (await loadOwnCode(script))('registry');
    const known = new Map(Object.entries({ ...standard, ...(own as Registry | undefined) }));
    const types = new Set(Object.values(this.spec.elements).map(({ type }) => type));
    const missing = [...types].filter((type) => !known.has(type));
    if (missing.length > 0 && !isPreview)
      this.#warnings.add(`Left out, since no catalog has them: ${formatList(missing)}.`);

    const wrap =
      (type: string): Registry[string] =>
      (props) => {
        const draw = known.get(type) ?? (isPreview ? options.unknown : () => null);
        const drawn = draw(options.embeds ? { ...props, element: this.#withPicture(props.element) } : props);
        return isPreview && isValidElement(drawn) ? cloneElement(drawn, options.mark(props.element)) : drawn;
      };
    // The renderers' own types know nothing of the tagged element.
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

/** What a labelled box says of a component that no catalog has. */
export function labelOf({ type, props }: TaggedElement): string {
  const values = Object.entries(props).map(([key, value]) => `${key}: ${JSON.stringify(value)?.slice(0, 80)}`);
  return [type, ...values].join('  ·  ');
}
