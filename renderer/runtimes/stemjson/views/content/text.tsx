import { type CSSProperties, type ReactNode, useLayoutEffect, useRef } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { formatValue } from '#shared/formats/stemjson/language/formatters/format-value';
import { charactersOf } from '#shared/formats/stemjson/language/text';
import { asDict, asNumber, asString, type Dict, isTruthy } from '#shared/formats/stemjson/language/value';
import { classNames } from '../../../../common/class-names';
import type { ContentProps, ComponentRenderer } from '../../component-renderer';
import { usePropText, useRenderContext } from '../../render-context';
import { anchorOf } from '../../style/alignment';
import { SourceIcon } from './images';

/** Leading follows the screen's direction, even for text that runs the other way. */
const TEXT_ALIGNMENT = { 0: 'var(--leading)', 0.5: 'center', 1: 'var(--trailing)' };
const SHRINK_STEP = 0.05;

function Text({ view }: ContentProps): ReactNode {
  const { environment } = useRenderContext();
  const plain = usePropText(view, 'text');
  const formatted = formatValue(view.props.get('text') ?? null, view.props.get('format') ?? null, environment);
  return <TextSpan view={view} text={formatted ?? plain} />;
}

/** Text with the view's icon before it. */
export function Labelled({ view, prop }: { view: View; prop: string }): ReactNode {
  const text = usePropText(view, prop);
  const image = asString(view.props.get('image'));
  return (
    <span className="label">
      {image && <SourceIcon view={view} source={image} />}
      {text !== '' && <TextSpan view={view} text={text} />}
    </span>
  );
}

function TextSpan({ view, text }: { view: View; text: string }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  const settings = asDict(view.style.get('text'));
  const lines = asNumber(settings.get('lineLimit'));
  const smallest = asNumber(settings.get('minimumScaleFactor'));

  useLayoutEffect(() => {
    if (element.current && lines && smallest !== undefined) return shrinkToFit(element.current, smallest);
  }, [view, text, lines, smallest]);

  const className = classNames('text', Boolean(lines) && 'clamped', lines === 1 && 'single-line');
  const cutAt = lines === 1 ? settings.get('truncationMode') : undefined;
  if (cutAt === 'head' || cutAt === 'middle')
    return <TruncatedText text={text} at={cutAt} style={typography(settings)} />;
  return (
    <span ref={element} className={className} dir="auto" style={{ ...typography(settings), WebkitLineClamp: lines }}>
      {text}
    </span>
  );
}

/** One line that is truncated at its start or in its middle. CSS can truncate only the end. */
function TruncatedText({ text, at, style }: { text: string; at: 'head' | 'middle'; style: CSSProperties }): ReactNode {
  const characters = charactersOf(text);
  const split = at === 'head' ? 0 : Math.ceil(characters.length / 2);
  return (
    <span className={`text cut-at-${at}`} style={style}>
      <span>{characters.slice(0, split).join('')}</span>
      <span>
        <bdi>{characters.slice(split).join('')}</bdi>
      </span>
    </span>
  );
}

function typography(settings: Dict): CSSProperties {
  const spacing = asNumber(settings.get('lineSpacing'));
  const textCase = asString(settings.get('textCase'));
  return {
    textAlign: TEXT_ALIGNMENT[
      anchorOf(settings.get('multilineTextAlignment') ?? 'leading').x
    ] as CSSProperties['textAlign'],
    fontWeight: isTruthy(settings.get('bold')) ? 700 : undefined,
    fontStyle: isTruthy(settings.get('italic')) ? 'italic' : undefined,
    textTransform: textCase && (textCase.startsWith('upper') ? 'uppercase' : 'lowercase'),
    lineHeight: spacing === undefined ? undefined : `calc(1.2em + ${spacing}px)`,
  };
}

/** Returns a function that restores the font size. */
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

export const TEXTS: Record<string, ComponentRenderer> = { text: { Content: Text }, label: { Content: Label } };
