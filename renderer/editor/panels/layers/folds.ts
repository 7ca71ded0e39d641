import { followLayer } from '#shared/formats/refactoring/follow-layer';
import {
  type Address,
  isSameAddress,
  isWithin,
  type Layer,
  layerAt,
  type Outline,
} from '#shared/formats/interface/outline';

/**
 * The collapsed layers of one version of an outline. They are stored by address, since ids may be missing or
 * duplicated.
 */
export class Folds {
  constructor(
    readonly outline: Outline,
    private readonly addresses: readonly Address[] = [],
    /** Keeps its identity while its members are unchanged, since it is the cache key for row counts. */
    readonly layers: ReadonlySet<Layer> = new Set(),
  ) {}

  /** Maps the collapsed layers to the outline's next version. */
  following(outline: Outline): Folds {
    if (outline === this.outline) return this;
    return this.#with(
      this.addresses.flatMap((address) => {
        const followed = followLayer(this.outline, outline, address);
        return followed ? [followed] : [];
      }),
      outline,
    );
  }

  toggled(address: Address): Folds {
    const others = this.addresses.filter((other) => !isSameAddress(other, address));
    return this.#with(others.length === this.addresses.length ? [...others, address] : others);
  }

  /** Expands the ancestors of the layer. */
  revealing(address: Address = []): Folds {
    const remaining = this.addresses.filter((other) => other.length >= address.length || !isWithin(address, other));
    return remaining.length === this.addresses.length ? this : this.#with(remaining);
  }

  #with(addresses: readonly Address[], outline = this.outline): Folds {
    const layers = new Set(addresses.flatMap((address) => layerAt(outline, address) ?? []));
    const isSame = layers.size === this.layers.size && [...layers].every((layer) => this.layers.has(layer));
    return new Folds(outline, addresses, isSame ? this.layers : layers);
  }
}
