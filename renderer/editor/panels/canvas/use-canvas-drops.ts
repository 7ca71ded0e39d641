import { type RefObject, useEffect, useRef, useState } from 'react';
import { isWithin } from '#shared/formats/interface/outline';
import type { DesignReport, NodeRef, Point } from '#shared/protocol/design';
import { useOpenProject, useWorkbench } from '../../state/context';
import type { DocumentStore } from '../../state/document/document-store';
import { outlinedFile, selectedNodes } from '../../state/document/selection';
import { type DragPayload, type DropPosition, movedLayersPayload } from '../../state/drag/drag-payload';
import { type CanvasTarget, canvasTargetAt } from './drop-target';

type Pointed = Extract<DesignReport, { type: 'pointed' }>;

/** Makes a canvas view a drop zone. Only the frame can hit-test, so a drag sends it probes and acts on the replies. */
export function useCanvasDrops(
  id: string,
  frame: RefObject<HTMLElement | null>,
): { mark: CanvasTarget['mark'] | undefined; onPointed: (pointed: Pointed) => void } {
  const { overlays } = useWorkbench();
  const { canvas, drags, document: store } = useOpenProject();
  const [mark, setMark] = useState<CanvasTarget['mark']>();
  const panelPayload = useRef<DragPayload>(undefined);
  /** The pointer's position in the frame, while a drag from a panel is over it. */
  const hoverPoint = useRef<Point>(undefined);
  const nextProbe = useRef(0);

  useEffect(() => {
    const element = frame.current;
    if (!element) return;
    return drags.addZone({
      element: element.parentElement ?? element,
      onDragMove: ({ x, y }, payload, isDrop) => {
        const box = element.getBoundingClientRect();
        const point = { x: x - box.x, y: y - box.y };
        panelPayload.current = payload;
        hoverPoint.current = isDrop ? undefined : point;
        canvas.send(id, { type: 'probe', point, isDrop });
      },
      onDragLeave: () => {
        panelPayload.current = undefined;
        hoverPoint.current = undefined;
        setMark(undefined);
      },
    });
  }, [id, frame, canvas, drags]);

  /** Keeps scrolling while a drag stays at an edge. */
  function probeAgain(): void {
    cancelAnimationFrame(nextProbe.current);
    nextProbe.current = requestAnimationFrame(() => {
      if (hoverPoint.current) canvas.send(id, { type: 'probe', point: hoverPoint.current, isDrop: false });
    });
  }

  function onPointed({ point, spots, isDrop, dragged, hasScrolled }: Pointed): void {
    if (hasScrolled) probeAgain();
    const payload = dragged && canvas.mode === 'design' ? payloadOf(store, dragged) : panelPayload.current;
    const origin = frame.current?.getBoundingClientRect();
    if (!payload || !origin) return;
    if (dragged) drags.setDrag(isDrop ? undefined : payload, { x: origin.x + point.x, y: origin.y + point.y });

    const isDragged = ({ file, address }: DropPosition): boolean =>
      file === store.selected?.file && payload.origins.some((from) => isWithin(address, from));
    const target = canvasTargetAt(
      point,
      spots,
      (file) => outlinedFile(store.project, store.format, file)?.outline,
      isDragged,
    );
    const isNewPosition = target !== undefined && !payload.isAlreadyAt(target.gap);
    const refusal = isNewPosition ? payload.whyNot(target.gap) : undefined;
    drags.setRefusal(refusal);
    setMark(isNewPosition && refusal === undefined && !isDrop ? target.mark : undefined);

    if (!isDrop) return;
    panelPayload.current = undefined;
    if (refusal !== undefined) overlays.notify(refusal, 'failed');
    else if (isNewPosition) overlays.attempt(() => payload.drop(target.gap));
  }
  return { mark, onPointed };
}

function payloadOf(store: DocumentStore, node: NodeRef): DragPayload | undefined {
  const isSelected = selectedNodes(store.selected).some(({ file, id }) => file === node.file && id === node.id);
  if (!isSelected) store.selectNode(node, 'canvas');
  return store.selected && movedLayersPayload(store, store.selected);
}
