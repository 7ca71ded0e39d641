import { type ReactNode, type SyntheticEvent, useEffect, useEffectEvent, useRef } from 'react';
import { createPortal } from 'react-dom';
import type { View } from '#shared/formats/stemjson/engine/view';
import { toText } from '#shared/formats/stemjson/language/text';
import { valueAt } from '#shared/formats/stemjson/language/value';
import { type Modal, MODALS } from '#shared/formats/stemjson/style-slots';
import { watchDrags } from '../../behaviour/drag';
import { nodeAttributesOf } from '../../inspection';
import { useRenderContext } from '../../render-context';

const DISMISS_DISTANCE = 120;

interface Props {
  readonly view: View;
  readonly content: readonly View[];
  readonly dismiss: () => void;
}

/** React would bubble a modal's events through the portal to the view that presents it. */
function stopBubbling(event: SyntheticEvent): void {
  event.stopPropagation();
}

export function Modals({ view }: { view: View }): ReactNode {
  const { engine, modalLayer } = useRenderContext();
  return MODALS.map((modal) => {
    const content = view.attached.get(modal);
    if (!content) return null;
    const props = { view, content, dismiss: () => engine.dismiss(view, modal) };
    const canTapOutside = modal === 'sheet' || modal === 'popover';
    const layer = (
      <div className={`modal ${modal}`} onClick={stopBubbling} onKeyDown={stopBubbling} onPointerDown={stopBubbling}>
        <div
          className="modal-scrim"
          data-control={canTapOutside ? 'Outside' : undefined}
          onClick={canTapOutside ? props.dismiss : undefined}
        />
        {modal === 'alert' ? <Alert {...props} /> : <Sheet {...props} modal={modal} />}
      </div>
    );
    return createPortal(layer, modalLayer, modal);
  });
}

/** The platform draws an alert's buttons in its own way, and each of them dismisses it. */
function Alert({ view, content, dismiss }: Props): ReactNode {
  const { engine, environment } = useRenderContext();
  const [title, message] = ['title', 'message'].map((key) =>
    toText(valueAt(view.style, 'modal', 'alert', key), environment.locale),
  );
  const choose = (button: View): void => {
    dismiss();
    engine.dispatch(button, 'onTap');
  };
  return (
    <div className="alert-box" data-wide-targets role="alertdialog" aria-label={title}>
      <h2>{title}</h2>
      {message && <p>{message}</p>}
      <div className={content.length > 2 ? 'alert-buttons stacked' : 'alert-buttons'}>
        {content.map((button) => (
          <button key={button.key} type="button" {...nodeAttributesOf(button)} onClick={() => choose(button)}>
            {toText(button.props.get('label') ?? button.children[0]?.props.get('text'), environment.locale)}
          </button>
        ))}
        {content.length === 0 && (
          <button type="button" onClick={dismiss}>
            OK
          </button>
        )}
      </div>
    </div>
  );
}

function Sheet({ content, dismiss, modal }: Props & { modal: Modal }): ReactNode {
  const { draw } = useRenderContext();
  const ref = useRef<HTMLDivElement>(null);
  const close = useEffectEvent(dismiss);

  useEffect(() => {
    const sheet = ref.current;
    if (!sheet || modal === 'fullScreenCover') return;
    return watchDrags(sheet, {
      axis: 'y',
      accepts: (distance) => distance > 0 && (sheet.querySelector('.scrolls-y')?.scrollTop ?? 0) <= 0,
      move: (distance) => sheet.style.setProperty('translate', `0 ${Math.max(0, distance)}px`),
      end: (distance) => (distance > DISMISS_DISTANCE ? close() : sheet.style.removeProperty('translate')),
    });
  }, [modal]);

  return (
    <div ref={ref} className="sheet-box stack along-y" role="dialog">
      {content.map((view) => draw(view, 'y'))}
    </div>
  );
}
