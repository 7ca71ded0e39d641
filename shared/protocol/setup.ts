import { z } from 'zod';

const jsonSchema = z.record(z.string(), z.unknown());

/** A fault in a project's code that leaves the rest of it usable. */
const codeProblem = z.object({
  code: z.enum(['catalog-not-loaded', 'missing-export', 'missing-package', 'older-json-render']),
  message: z.string(),
});
export type CodeProblem = z.infer<typeof codeProblem>;

/** A project's custom catalog as data, so that the editor can use it without running any of the project's code. */
export const customCatalog = z.object({
  components: z.array(
    z.object({
      type: z.string(),
      description: z.string().default(''),
      /** Absent if only a registry names the component. */
      props: jsonSchema.optional(),
      slots: z.array(z.string()).default([]),
      /** Absent if the catalog does not list the component's events. */
      events: z.array(z.string()).optional(),
      example: z.record(z.string(), z.json()).optional(),
    }),
  ),
  actions: z.array(z.object({ type: z.string(), description: z.string().default(''), params: jsonSchema })),
  /** Absent if the module could not be loaded, as when it needs a browser. */
  functions: z.array(z.string()).optional(),
  handlers: z.array(z.string()).optional(),
  directives: z.array(z.string()).optional(),
  checks: z.array(z.string()).optional(),
  /** The transitions of a catalog for videos. */
  transitions: z.array(z.string()).optional(),
  /** What the code draws on, judged by the packages that it imports. Absent if they do not tell. */
  platform: z.enum(['web', 'native', 'email', 'pdf', 'image', 'video', 'other']).optional(),
  problems: z.array(codeProblem).optional(),
  /** Absent unless the project names a catalog. */
  prompt: z.string().optional(),
});
export type CustomCatalog = z.infer<typeof customCatalog>;

/** How a format is set up for one project. `code` is the hash of the project's own code, once trusted and bundled. */
export const setup = z.object({
  surface: z.string().optional(),
  code: z.string().optional(),
  /** The hash of the catalog that the app on the canvas has sent. */
  appCatalog: z.string().optional(),
});
export type Setup = z.infer<typeof setup>;

/** Each is a path from the project's folder, with `#name` after it if the export has another name. */
const moduleSources = z
  .object({
    catalog: z.string(),
    registry: z.string(),
    handlers: z.string(),
    functions: z.string(),
    directives: z.string(),
    checks: z.string(),
    wrapper: z.string(),
    fallback: z.string(),
    state: z.string(),
    navigate: z.string(),
    onAction: z.string(),
    onStateChange: z.string(),
    fonts: z.string(),
  })
  .partial();
export type ModuleSources = z.infer<typeof moduleSources>;

/** `styles` lists the app's style sheets, as paths from the project's folder, in the order in which they apply. */
export const codeSources = moduleSources.extend({ styles: z.array(z.string()).optional() });
export type CodeSources = z.infer<typeof codeSources>;

export const codeStatus = z.object({
  state: z.enum(['none', 'untrusted', 'building', 'ready', 'failed']),
  problem: z.string().optional(),
  sources: codeSources.optional(),
  /** Where the paths of `sources` start. */
  folder: z.string().optional(),
  /** The code was found by reading the source, and no settings name it yet. */
  isDiscovered: z.boolean().optional(),
});
export type CodeStatus = z.infer<typeof codeStatus>;
