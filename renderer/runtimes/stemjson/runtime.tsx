import '@fontsource-variable/inter';
import '@fontsource-variable/nunito';
import './style/layout.css';
import './style/controls.css';
import './style/bars.css';
import type { ReactNode } from 'react';
import { createStore, useStore } from 'zustand';
import { Engine } from '#shared/formats/stemjson/engine/engine';
import type { View } from '#shared/formats/stemjson/engine/view';
import { valueOfJson } from '#shared/formats/stemjson/language/json';
import { DEFAULT_ENVIRONMENT, type Environment } from '#shared/formats/stemjson/language/scope';
import type { Project } from '#shared/package/project';
import type { Device, Run, RuntimeHost } from '../runtime';
import { entryOf, stateOf } from './inspection';
import { NodeView } from './node-view';
import { type Stage, StageContext } from './stage';

export function runStemJson(project: Project, device: Device, host: RuntimeHost): Run {
  const shown = createStore<{ root?: View; fault?: string; stage?: Stage }>(() => ({}));
  let current = { project, device, environment: environmentOf(device) };

  const engine = new Engine(project, current.environment, {
    onAction: (record) => host.onAction(entryOf(record)),
    onChange: ({ root, fault }) => {
      shown.setState({ root, fault });
      host.onStateChange();
    },
  });

  function setStage(): void {
    const { assets } = current.project;
    const assetUrl = (path: string): string | undefined => {
      const hash = assets.get(path);
      return hash && host.assetUrl(hash);
    };
    const isDark = current.device.colorScheme === 'dark';
    shown.setState({ stage: { engine, environment: current.environment, isDark, assetUrl } });
  }
  setStage();

  function Screen(): ReactNode {
    const { root, fault, stage } = useStore(shown);
    const notice = fault ?? (root ? undefined : 'There is no module to show until the code is mended.');
    return (
      <StageContext value={stage}>
        <div className="stem-screen stack along-y">{root && <NodeView view={root} axis="y" />}</div>
        {notice && (
          <p className="notice" role="alert">
            {notice}
          </p>
        )}
      </StageContext>
    );
  }

  return {
    Screen,
    update: (nextProject, nextDevice) => {
      const before = current;
      const environment = nextDevice === before.device ? before.environment : environmentOf(nextDevice);
      current = { project: nextProject, device: nextDevice, environment };
      if (environment !== before.environment || nextProject.assets !== before.project.assets) setStage();
      engine.update(nextProject, environment);
    },
    state: () => stateOf(engine),
    setState: (scope, key, json) => {
      const value = valueOfJson(json);
      if (value !== undefined) engine.setState(scope, key, value);
    },
  };
}

function environmentOf({ locale, platform, width, height }: Device): Environment {
  return { ...DEFAULT_ENVIRONMENT, locale, platform, width, height };
}
