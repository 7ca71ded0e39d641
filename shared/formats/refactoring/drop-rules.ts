import { type Address, isSameAddress, isWithin, layerAt, type Outline, sibling, slotAt } from '../interface/outline';

/** Why a layer of `type` cannot go into the gap at `to`, or undefined if it can. */
export function whyNotInsert(outline: Outline, type: string, to: Address): string | undefined {
  const slot = slotAt(outline, to);
  if (!slot) return 'This layer holds no other layers.';
  if (slot.isFixed) return 'There can be only one root layer. Drop this inside it.';
  const name = slot.label ? `“${slot.label}”` : 'This layer';
  if (slot.holds === 'one' && slot.layers.length > 0) return `${name} holds only one layer.`;
  if (slot.accepts && !slot.accepts.includes(type)) return `${name} takes only a ${slot.accepts.join(' or ')}.`;
  return undefined;
}

export function whyNotMove(outline: Outline, from: Address, to: Address): string | undefined {
  if (slotAt(outline, from)?.isFixed) return 'The root cannot be moved.';
  if (slotAt(outline, from)?.isKeyed && slotAt(outline, from) !== slotAt(outline, to))
    return 'This can be moved only within its list.';
  if (to.length > from.length && isWithin(to, from)) return 'A layer cannot go inside itself.';
  return whyNotInsert(outline, layerAt(outline, from)?.type ?? '', to);
}

export function whyNotInsertAll(outline: Outline, types: readonly string[], to: Address): string | undefined {
  return types.map((type) => whyNotInsert(outline, type, to)).find(Boolean) ?? whyNotSeveral(outline, types.length, to);
}

export function whyNotMoveAll(outline: Outline, origins: readonly Address[], to: Address): string | undefined {
  if (origins.length > 1 && slotAt(outline, to)?.isKeyed) return 'Move these one at a time.';
  return (
    origins.map((from) => whyNotMove(outline, from, to)).find(Boolean) ?? whyNotSeveral(outline, origins.length, to)
  );
}

function whyNotSeveral(outline: Outline, count: number, to: Address): string | undefined {
  const slot = slotAt(outline, to);
  return count > 1 && slot?.holds === 'one' ? `“${slot.label}” holds only one layer.` : undefined;
}

/** An inserted layer's address after the insert. */
export function addressAfterInsert(outline: Outline, gap: Address): Address {
  const slot = slotAt(outline, gap);
  return slot?.isKeyed ? gap.with(-1, { slot: slot.name, index: slot.layers.length }) : gap;
}

/** A move to the position directly before or after a layer changes nothing. */
export function staysInPlace(from: Address, to: Address): boolean {
  return isSameAddress(to, from) || isSameAddress(to, sibling(from, 1));
}

/** A moved layer's address after the move. */
export function addressAfterMove(from: Address, to: Address): Address {
  const depth = from.length - 1;
  const [left, passed] = [from[depth], to[depth]];
  if (!left || !passed || !isWithin(to, from.slice(0, depth))) return to;
  const closesUp = passed.slot === left.slot && passed.index > left.index;
  return closesUp ? to.with(depth, { ...passed, index: passed.index - 1 }) : to;
}
