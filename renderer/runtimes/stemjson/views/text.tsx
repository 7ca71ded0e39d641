import { type CSSProperties, type ReactNode, useLayoutEffect, useRef } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { formatValue } from '#shared/formats/stemjson/language/formatters/format-value';
import { asDict, asNumber, asString, type Dict, isTruthy } from '#shared/formats/stemjson/language/value';
import { classNames } from '../../../common/class-names';
import type { ContentProps, Drawing } from '../drawing';
import { usePropText, useStage } from '../stage';
import { anchorOf } from '../style/alignment';
import { Icon } from './icon';

const TEXT_ALIGNMENT = { 0: 'start', 0.5: 'center', 1: 'end' } as const;
const SHRINK_STEP = 0.05;

function Text({ view }: ContentProps): ReactNode {
  const { environment } = useStage();
  const plain = usePropText(view, 'text');
  const formatted = formatValue(view.props.get('text') ?? null, view.props.get('format') ?? null, environment);
  return <Words view={view} text={formatted ?? plain} />;
}

/** Text with the view's icon before it. */
export function Labelled({ view, prop }: { view: View; prop: string }): ReactNode {
  const text = usePropText(view, prop);
  const symbol = asString(view.props.get('image'));
  return (
    <span className="label">
      {symbol && <Icon symbol={symbol} />}
      {text !== '' && <Words view={view} text={text} />}
    </span>
  );
}

function Words({ view, text }: { view: View; text: string }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  const settings = asDict(view.style.get('text'));
  const lines = asNumber(settings.get('lineLimit'));
  const smallest = asNumber(settings.get('minimumScaleFactor'));

  useLayoutEffect(() => {
    if (element.current && lines && smallest !== undefined) return shrinkToFit(element.current, smallest);
  }, [view, text, lines, smallest]);

  const className = classNames('text', Boolean(lines) && 'clamped', lines === 1 && 'single-line');
  return (
    <span ref={element} className={className} style={{ ...typography(settings), WebkitLineClamp: lines }}>
      {text}
    </span>
  );
}

function typography(settings: Dict): CSSProperties {
  const spacing = asNumber(settings.get('lineSpacing'));
  const textCase = asString(settings.get('textCase'));
  return {
    textAlign: TEXT_ALIGNMENT[anchorOf(settings.get('multilineTextAlignment') ?? 'leading').x],
    fontWeight: isTruthy(settings.get('bold')) ? 700 : undefined,
    fontStyle: isTruthy(settings.get('italic')) ? 'italic' : undefined,
    textTransform: textCase && (textCase.startsWith('upper') ? 'uppercase' : 'lowercase'),
    lineHeight: spacing === undefined ? undefined : `calc(1.2em + ${spacing}px)`,
  };
}

/** Returns the way to undo it. */
function shrinkToFit(element: HTMLElement, smallest: number): () => void {
  // Accents can overhang their line a little, but a line that is cut off adds far more.
  const isCutOff = (): boolean =>
    element.scrollHeight - element.clientHeight > parseFloat(getComputedStyle(element).fontSize) / 2;
  for (let scale = 1 - SHRINK_STEP; scale > Math.max(0, smallest - SHRINK_STEP) && isCutOff(); scale -= SHRINK_STEP) {
    element.style.fontSize = `${Math.max(scale, smallest)}em`;
  }
  return () => element.style.removeProperty('font-size');
}

function Label({ view }: ContentProps): ReactNode {
  return <Labelled view={view} prop="title" />;
}

export const TEXTS: Record<string, Drawing> = { text: { Content: Text }, label: { Content: Label } };
