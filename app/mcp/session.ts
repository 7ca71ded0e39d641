import { applyEdits, EditRefused, type JsonEdit } from '#shared/document/json-edit';
import type { JsonDocument } from '#shared/document/json-tree';
import { createSerialQueue } from '#shared/util/serial-queue';
import { changeProject, type Project, sourceOf } from '#shared/package/project';
import { editorsWith } from '../host/open-hosts';
import { followRenamesOnDisk } from '../host/project/project-flows';
import type { LoadedModule } from '../host/project/loaded-module';
import { withTexts } from '../host/storage/stored-project';
import { writeProject } from '../host/storage/write-project';
import { LocalHistory } from '../host/recovery/history';
import { OpenDocument } from './open-document';

export interface PlannedEdit {
  /** What the undo step is called. */
  readonly label: string;
  readonly file: string;
  readonly edits: readonly JsonEdit[];
}

export interface EditOutcome extends PlannedEdit {
  readonly before: LoadedModule;
  readonly after: Project;
  readonly isSaved: boolean;
}

/** The designer may change the file between planning an edit and applying it, so an edit is retried. */
const MAX_TRIES = 5;

function editable({ project }: LoadedModule, file: string): JsonDocument {
  const { good, problem } = sourceOf(project, file);
  if (problem || !good.json) throw new EditRefused(`${file} has a syntax error. “validate” shows it.`);
  return good.json;
}

/** Reads and edits the project through Tendril if it is open there, or else on disk. Each call checks which applies. */
export class McpSession {
  readonly #enqueue = createSerialQueue();

  constructor(
    readonly location: string,
    private readonly home: string,
    private readonly readSaved: () => Promise<LoadedModule>,
  ) {}

  read(): Promise<LoadedModule> {
    return this.#withProject((module) => Promise.resolve(module));
  }

  async edit(plan: (module: LoadedModule) => PlannedEdit): Promise<EditOutcome> {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const edited = await this.#withProject(async (before, open) => {
        const planned = plan(before);
        const { file: path, label } = planned;
        const { changes } = applyEdits(editable(before, path), planned.edits);
        const after = changeProject(before.project, path, changes);
        const broken = sourceOf(after, path).problem;
        if (broken) throw new EditRefused(`That would break ${path}: ${broken.message}`);
        if (changes.length > 0 && open && !(await open.edit({ path, changes }, `Assistant: ${label}`)))
          return undefined;
        if (changes.length > 0 && !open) await this.#save(before, after, path);
        return { ...planned, before, after, isSaved: !open };
      });
      if (edited) return edited;
    }
    throw new EditRefused('The file keeps changing in Tendril. Try again.');
  }

  async #save({ stored, format, project: before }: LoadedModule, project: Project, file: string): Promise<void> {
    await new LocalHistory(this.home, this.location).record(stored, 'Before an assistant’s edit');
    await writeProject(withTexts(stored, project), this.location, [file]);
    await followRenamesOnDisk(this.location, before, project, format);
  }

  #withProject<Result>(task: (module: LoadedModule, open?: OpenDocument) => Promise<Result>): Promise<Result> {
    return this.#enqueue(async () => {
      const saved = await this.readSaved();
      for (const url of editorsWith(this.home, this.location)) {
        const open = await OpenDocument.connect(url);
        try {
          if (open) return await task(await open.withUnsavedEdits(saved, this.location), open);
        } finally {
          open?.close();
        }
      }
      return task(saved);
    });
  }
}
