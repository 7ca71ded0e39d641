import { type ReactNode, useState } from 'react';
import { itemsOf, type JsonObject, memberOf } from '#shared/document/plain-json';
import { valueAt } from '#shared/formats/flat/state-paths';
import { asNumber, asText } from '#shared/formats/mythik/language/values';
import { NOTIFICATIONS } from '../action-handlers';
import type { PrimitiveProps, Primitives, MythikRenderContext } from '../render-context';
import { withDefaultStyle } from '../style';
import { Icon } from './icon';
import { useInputValue } from './inputs';

function Overlay({ view, renderContext, box, children }: PrimitiveProps): ReactNode {
  const { type, name, props, isOpen } = view;
  if (!isOpen) return null;
  const className =
    type === 'modal' ? 'my-card my-modal' : `my-card my-drawer ${props.side === 'left' ? 'left' : 'right'}`;
  return (
    <div
      className="my-scrim"
      data-control="Outside"
      onClick={({ target, currentTarget }) =>
        target === currentTarget && renderContext.write(`/ui/${type}s/${name}`, false)
      }
    >
      <div
        {...withDefaultStyle(box, { width: props.width })}
        role="dialog"
        aria-label={asText(props.title ?? name)}
        className={className}
      >
        {props.title ? <h2 className="my-heading">{asText(props.title)}</h2> : null}
        {children}
      </div>
    </div>
  );
}

function Tabs({ view, renderContext, box, children }: PrimitiveProps): ReactNode {
  const [value, setValue] = useInputValue({ view, renderContext }, 'value');
  return (
    <div {...box}>
      <div role="tablist" className="my-tabs">
        {itemsOf(view.props.items).map((item, index) => {
          const [key = null, icon] = [memberOf(item, 'key'), memberOf(item, 'icon')];
          return (
            <button key={index} type="button" role="tab" aria-selected={key === value} onClick={() => setValue(key)}>
              {icon ? <Icon name={icon} /> : null}
              {asText(memberOf(item, 'label'))}
            </button>
          );
        })}
      </div>
      {children}
    </div>
  );
}

function Accordion({ view, box, children }: PrimitiveProps): ReactNode {
  const { title, defaultOpen, badge } = view.props;
  const [chosen, choose] = useState<boolean>();
  const isOpen = view.isOpen || (chosen ?? Boolean(defaultOpen));
  return (
    <div {...box} className="my-card my-accordion">
      <button type="button" aria-expanded={isOpen} onClick={() => choose(!isOpen)}>
        {asText(title)}
        {badge ? <span className="my-badge">{badge === true ? '' : asText(badge)}</span> : null}
        <Icon name={isOpen ? 'caret-down' : 'caret-right'} />
      </button>
      {isOpen && <div>{children}</div>}
    </div>
  );
}

export function Toasts({
  state,
  renderContext,
  props = {},
}: {
  state: JsonObject;
  renderContext: MythikRenderContext;
  props?: JsonObject;
}): ReactNode {
  const toasts = itemsOf(valueAt(state, NOTIFICATIONS));
  return (
    <div className="my-toasts" data-position={asText(props.position ?? 'top-right')} role="status">
      {toasts.slice(-asNumber(props.maxVisible ?? 5)).map((toast) => (
        <button
          key={asText(memberOf(toast, 'id'))}
          type="button"
          className="my-card"
          data-kind={asText(memberOf(toast, 'type'))}
          onClick={() =>
            renderContext.write(
              NOTIFICATIONS,
              toasts.filter((other) => other !== toast),
            )
          }
        >
          <strong>{asText(memberOf(toast, 'title'))}</strong>
          {asText(memberOf(toast, 'message'))}
        </button>
      ))}
    </div>
  );
}

export const CONTAINERS: Primitives = {
  modal: Overlay,
  drawer: Overlay,
  tabs: Tabs,
  accordion: Accordion,
  wizard: ({ view: { props }, box, children }) => {
    const [step, total] = [asNumber(props.currentStep) + 1, asNumber(props.totalSteps)];
    return (
      <div {...box}>
        <label className="my-field my-steps">
          <progress value={step} max={total} />
          Step {step} of {total}
        </label>
        {children}
      </div>
    );
  },
  'kanban-board': ({ view, box, children }) => (
    <div {...box} className="my-board">
      {itemsOf(view.props.columns).map((column, index) => (
        <section key={index} className="my-card">
          <strong>{asText(memberOf(column, 'title'))}</strong>
          {children}
        </section>
      ))}
    </div>
  ),
  'toast-container': ({ view, renderContext }) => (
    <Toasts state={view.scope.state} renderContext={renderContext} props={view.props} />
  ),
};
