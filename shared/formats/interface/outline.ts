/** A document's top-level slots. A layer has slots too, so the same addresses work for both. */
export interface Outline {
  readonly slots: readonly Slot[];
}

export interface Layer extends Outline {
  /** Empty when the file gives none. */
  readonly id: string;
  readonly type: string;
  /** A few words that distinguish this layer from its siblings, such as its text. */
  readonly summary: string;
}

/** A place in a layer that holds other layers. */
export interface Slot {
  readonly name: string;
  /** The main slot has no label, and its layers show directly under their parent. */
  readonly label?: string;
  readonly holds: 'one' | 'many';
  /** The only types that may go in, where the format limits them. */
  readonly accepts?: readonly string[];
  /** Its layer can be neither moved nor removed. */
  readonly isFixed?: boolean;
  /** Its layers are the members of an object. A new one comes last, and they move only within the slot. */
  readonly isKeyed?: boolean;
  readonly layers: readonly Layer[];
}

export interface AddressStep {
  readonly slot: string;
  readonly index: number;
}

/** The steps from the outline to a layer, or to the insert position before it. The empty address is the outline itself. */
export type Address = readonly AddressStep[];

function slotNamed(parent: Outline | undefined, name: string): Slot | undefined {
  return parent?.slots.find((slot) => slot.name === name);
}

export function mainSlot(layer: Outline): Slot | undefined {
  return layer.slots.find((slot) => slot.label === undefined);
}

export function layerAt(outline: Outline, address: Address): Layer | undefined {
  const last = address.at(-1);
  return last && slotAt(outline, address)?.layers[last.index];
}

/** The slot that the address ends in. */
export function slotAt(outline: Outline, address: Address): Slot | undefined {
  const last = address.at(-1);
  if (!last) return undefined;
  return slotNamed(address.length === 1 ? outline : layerAt(outline, address.slice(0, -1)), last.slot);
}

/** The address `distance` places further along the same slot. */
export function sibling(address: Address, distance: number): Address {
  return address.map((step, depth) =>
    depth === address.length - 1 ? { ...step, index: step.index + distance } : step,
  );
}

export function isWithin(address: Address, ancestor: Address): boolean {
  return ancestor.every((step, depth) => address[depth]?.slot === step.slot && address[depth].index === step.index);
}

export function isSameAddress(first: Address, second: Address): boolean {
  return first.length === second.length && isWithin(first, second);
}

export function* allLayers(parent: Outline, at: Address = []): Generator<{ layer: Layer; address: Address }> {
  for (const slot of parent.slots) {
    for (const [index, layer] of slot.layers.entries()) {
      const address = [...at, { slot: slot.name, index }];
      yield { layer, address };
      yield* allLayers(layer, address);
    }
  }
}

export function findLayer(outline: Outline, id: string): Address | undefined {
  for (const { layer, address } of allLayers(outline)) {
    if (layer.id === id) return address;
  }
  return undefined;
}
