import type { Box, NodeBox, Point } from '#shared/protocol/design';
import type { FromDevice, ToDevice } from '#shared/protocol/device';

/**
 * Translates between the editor and a frame that shows a team's own app. The companion scales itself to its frame, but
 * an app is laid out at the screen's real size and scaled by the editor.
 */
export class AppFrameAdapter {
  #scale = 1;
  #isDragging = false;

  setScale(scale: number): void {
    this.#scale = scale;
  }

  toFrame(message: ToDevice): ToDevice {
    return message.type === 'probe' ? { ...message, point: scalePoint(message.point, 1 / this.#scale) } : message;
  }

  /** Undefined for a message that is refused. */
  fromFrame(message: FromDevice): FromDevice | undefined {
    // A paired device cannot run commands or move layers, so the app can do that only in answer to a key or a click.
    const mayHaveKey = navigator.userActivation.isActive && document.activeElement instanceof HTMLIFrameElement;
    if (message.type === 'shortcut' && !mayHaveKey) return undefined;
    if (message.type === 'pointed' && message.dragged) {
      // A click counts for only a few seconds, and a drag that it began can take longer.
      if (!this.#isDragging && !navigator.userActivation.isActive) return undefined;
      this.#isDragging = !message.isDrop;
    }

    const scale = this.#scale;
    if (message.type === 'double-clicked')
      return { ...message, box: scaleBox(message.box, scale), fontSize: message.fontSize * scale };
    if (message.type !== 'pointed') return message;
    const scaleNode = <Node extends NodeBox>(node: Node): Node => ({ ...node, box: scaleBox(node.box, scale) });
    const spots = message.spots.map((spot) => ({ ...scaleNode(spot), children: spot.children.map(scaleNode) }));
    return { ...message, point: scalePoint(message.point, scale), spots };
  }
}

function scalePoint({ x, y }: Point, scale: number): Point {
  return { x: x * scale, y: y * scale };
}

function scaleBox(box: Box, scale: number): Box {
  return { ...scalePoint(box, scale), width: box.width * scale, height: box.height * scale };
}
