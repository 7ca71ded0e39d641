import { followLayer } from '#shared/formats/refactoring/follow-layer';
import {
  type Address,
  isSameAddress,
  isWithin,
  type Layer,
  layerAt,
  type Outline,
} from '#shared/formats/interface/outline';

/** The collapsed layers of one version of an outline. They are held by place, since ids may be missing or equal. */
export class Folds {
  constructor(
    readonly outline: Outline,
    private readonly addresses: readonly Address[] = [],
    /** The same set for as long as it has the same layers, since row counts are cached by it. */
    readonly layers: ReadonlySet<Layer> = new Set(),
  ) {}

  /** The same layers in the outline's next version. */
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

  /** Without those that would hide the layer. */
  revealing(address: Address = []): Folds {
    const kept = this.addresses.filter((other) => other.length >= address.length || !isWithin(address, other));
    return kept.length === this.addresses.length ? this : this.#with(kept);
  }

  #with(addresses: readonly Address[], outline = this.outline): Folds {
    const layers = new Set(addresses.flatMap((address) => layerAt(outline, address) ?? []));
    const isSame = layers.size === this.layers.size && [...layers].every((layer) => this.layers.has(layer));
    return new Folds(outline, addresses, isSame ? this.layers : layers);
  }
}
