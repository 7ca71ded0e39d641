import './diagram.css';
import type { ReactNode } from 'react';
import { type JsonNode, stringAt } from '#shared/document/json-tree';
import { withoutCodeMarks } from '#shared/document/locks';
import { captionOf, compositionSummary, joinLabels, timeRangeOf } from '#shared/formats/json-render/timeline/labels';
import { type Clip, endOf, readTimeline } from '#shared/formats/json-render/timeline/model';
import { rowsOf, spanOf, ticksOf } from './layout';

interface Scale {
  readonly file: string;
  readonly fps: number;
  /** The frames that the full width stands for. */
  readonly span: number;
}

function percentOf(frames: number, { span }: Scale): string {
  return `${(Math.min(Math.max(frames, 0), span) / span) * 100}%`;
}

interface DiagramProps {
  readonly root: JsonNode;
  readonly file: string;
  readonly colorScheme: 'light' | 'dark';
}

/** Stands in for the video, which only the user's app can draw. */
export function TimelineDiagram({ root, file, colorScheme }: DiagramProps): ReactNode {
  const timeline = readTimeline(root);
  const { id, layerId, fps, duration, tracks, unlisted, audio } = timeline;
  const scale = { file, fps, span: spanOf(timeline) };
  return (
    <div className="video-diagram" data-scheme={colorScheme} data-node-id={layerId} data-node-file={file}>
      <header>
        <strong>{withoutCodeMarks(id) || 'Video'}</strong> <span>{compositionSummary(root)}</span>
      </header>
      <div className="video-tracks">
        <div className="video-ruler" aria-hidden>
          {ticksOf(scale.span / fps).map((second) => (
            <span key={second} style={{ left: percentOf(second * fps, scale) }}>
              {second} s
            </span>
          ))}
          {duration !== undefined && duration < scale.span && (
            <span className="video-end" style={{ left: percentOf(duration, scale) }}>
              End
            </span>
          )}
        </div>
        {tracks.map(({ layerId: trackId, node, clips }) => (
          <TrackRow
            key={trackId}
            id={trackId}
            title={stringAt(node, ['name']) || trackId}
            clips={clips}
            scale={scale}
          />
        ))}
        {Array.from(unlisted, ([trackId, clips]) => (
          <TrackRow key={trackId} title={trackId || 'No track'} clips={clips} scale={scale} />
        ))}
        {audio.length > 0 && <TrackRow title="Audio" clips={audio} scale={scale} />}
        {tracks.length + unlisted.size === 0 && <p>There are no tracks yet. Add one from Insert.</p>}
      </div>
      <footer>
        This is a diagram of the timeline. Your app draws the video itself: run <code>tendril connect</code> in its
        folder to show it here.
      </footer>
    </div>
  );
}

interface TrackRowProps {
  /** Absent for a row that is not a layer. */
  readonly id?: string;
  readonly title: string;
  readonly clips: readonly Clip[];
  readonly scale: Scale;
}

function TrackRow({ id, title, clips, scale }: TrackRowProps): ReactNode {
  const rows = rowsOf(clips);
  const isLayer = id !== undefined;
  return (
    <div
      className="video-track"
      data-node-id={id}
      data-node-file={isLayer ? scale.file : undefined}
      data-node-empty={isLayer && clips.length === 0 ? '' : undefined}
    >
      <strong>{withoutCodeMarks(title)}</strong>
      <div className="video-lane">
        {clips.map((clip) => (
          <ClipBar key={clip.layerId} clip={clip} row={rows.get(clip) ?? 0} scale={scale} />
        ))}
      </div>
    </div>
  );
}

function ClipBar({ clip, row, scale }: { clip: Clip; row: number; scale: Scale }): ReactNode {
  const start = Math.max(clip.from ?? 0, 0);
  const width = percentOf(Math.min(endOf(clip), scale.span) - start, scale);
  const caption = withoutCodeMarks(captionOf(clip) || clip.layerId);
  const details = withoutCodeMarks(joinLabels(timeRangeOf(clip, scale.fps), clip.kind === 'clip' && clip.type));
  return (
    <div
      className="video-clip"
      style={{ gridRow: row + 1, marginLeft: percentOf(start, scale), width }}
      title={joinLabels(caption, details)}
      data-track={clip.kind === 'audio' ? 'audio' : clip.trackId}
      data-node-id={clip.layerId}
      data-node-file={scale.file}
    >
      <strong>{caption}</strong>
      <span>{details}</span>
    </div>
  );
}
