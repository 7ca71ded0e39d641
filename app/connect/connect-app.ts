import type { AppFolder } from './app-folder';
import { planJavaScriptApp } from './javascript-app';
import { planGradle, planXcode } from './native-projects';
import { mergePlans, type Plan } from './plan';
import { type FileResult, writeFiles } from './write-files';

export interface ConnectResult extends Omit<Plan, 'files'> {
  readonly files: readonly FileResult[];
}

/** Undefined, with nothing written, if the folder holds no project. */
export async function connectApp(app: AppFolder, clientFolder: string): Promise<ConnectResult | undefined> {
  const javaScript = app.has('package.json') ? await planJavaScriptApp(app, clientFolder) : undefined;
  const plans = [javaScript, planXcode(app), planGradle(app)].filter((plan) => plan !== undefined);
  if (plans.length === 0) return undefined;

  const plan = mergePlans(plans);
  const files = await writeFiles(app, plan.files);
  const inTheWay = files.filter(({ outcome }) => outcome === 'foreign');
  const steps = inTheWay.map(
    ({ path }) =>
      plan.files.find((file) => file.path === path)?.ifKept ??
      `${path} was not written, because a file of yours is in the way. Move yours, and run “tendril connect” again.`,
  );
  return { ...plan, files, steps: [...steps, ...plan.steps] };
}
