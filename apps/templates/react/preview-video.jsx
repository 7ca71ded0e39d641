import { Renderer, standardComponents } from '@json-render/remotion';
import { Player } from '@remotion/player';
import { Fragment } from 'react';
import { WAITING } from './connect-preview.js';
import { setup } from './setup-video.js';
import { usePreview } from './use-preview.js';

const Wrapper = setup.wrapper ?? Fragment;

/** Each clip is tagged with its id, so that it can be picked. */
const components = Object.fromEntries(
  Object.entries({ ...standardComponents, ...setup.registry }).map(([name, Clip]) => [
    name,
    (props) => (
      <div data-node-id={props.clip.id} style={{ display: 'contents' }}>
        <Clip {...props} />
      </div>
    ),
  ]),
);

export default function TendrilPreview() {
  const view = usePreview(setup);
  if (!view) return <p>{WAITING}</p>;
  // The player throws on any other numbers, which a spec has while it is being typed.
  const { width, height, fps, durationInFrames } = view.spec?.composition ?? {};
  if (!(fps > 0) || ![width, height, durationInFrames].every((value) => Number.isInteger(value) && value > 0))
    return <p>The composition needs a width, height, fps and durationInFrames above zero.</p>;
  return (
    <Wrapper key={view.key}>
      <Player
        component={Renderer}
        inputProps={{ spec: view.spec, components }}
        compositionWidth={width}
        compositionHeight={height}
        fps={fps}
        durationInFrames={durationInFrames}
        style={{ width: '100%' }}
        controls
        loop
      />
    </Wrapper>
  );
}
