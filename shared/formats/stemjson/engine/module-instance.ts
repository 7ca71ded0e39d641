import { resolve } from '../language/evaluate';
import { DEFAULT_ENVIRONMENT } from '../language/scope';
import { SYSTEM_VALUES } from '../language/system-values';
import {
  asDict,
  asList,
  asString,
  type Dict,
  EMPTY_DICT,
  isDict,
  isIdentical,
  valueAt,
  type Value,
} from '../language/value';
import { probeFamily } from './dependency-tracker';
import { Timers } from './timers';

export interface StateChange {
  readonly key: string;
  readonly before: Value;
  readonly after: Value;
}

/** A repository or a service. */
export interface Resource {
  readonly role: 'repository' | 'service';
  readonly kind: string;
  readonly id: string;
  readonly config: Value;
}

/**
 * A running module. It survives edits to its definition. A written value is kept as long as its key is declared with
 * the same initial value, so changing the initial value in the editor shows at once.
 */
export class ModuleInstance {
  definition: Dict = EMPTY_DICT;
  file = '';
  parent: ModuleInstance | undefined;
  environment = DEFAULT_ENVIRONMENT;
  readonly timers = new Timers();

  readonly stateProbe = probeFamily((key) => this.get(key));
  readonly componentProbe = probeFamily((id) => this.findComponent(id)?.definition);

  readonly #written = new Map<string, { readonly value: Value; readonly initial: Value }>();

  get id(): string {
    return asString(this.definition.get('id')) ?? '';
  }

  get declared(): Dict {
    return asDict(this.definition.get('state'));
  }

  get(key: string): Value {
    const initial = this.declared.get(key);
    if (initial === undefined) return null;
    const written = this.#written.get(key);
    if (written && isIdentical(written.initial, initial)) return written.value;

    // The specification forbids it, but real modules start a date at `#{tomorrow}`.
    const system = SYSTEM_VALUES.get(/^#\{(\w+)\}$/.exec(asString(initial) ?? '')?.[1] ?? '');
    if (!system) return initial;
    const value = system(this.environment);
    this.#written.set(key, { value, initial });
    return value;
  }

  /** Keys that the module does not declare are dropped. */
  merge(values: Dict): StateChange[] {
    const changes: StateChange[] = [];
    for (const [key, after] of values) {
      const initial = this.declared.get(key);
      const before = this.get(key);
      if (initial === undefined || isIdentical(before, after)) continue;
      this.#written.set(key, { value: after, initial });
      changes.push({ key, before, after });
    }
    return changes;
  }

  /** Merges into this module and all enclosing modules. */
  propagate(values: Dict): StateChange[] {
    return this.lineage().flatMap((module) => module.merge(values));
  }

  lineage(): ModuleInstance[] {
    return [this, ...(this.parent?.lineage() ?? [])];
  }

  findComponent(id: string): { definition: Dict; file: string } | undefined {
    const definitions = this.#dependencies('component');
    const definition = definitions.find((component) => component.get('id') === id);
    return definition ? { definition, file: this.file } : this.parent?.findComponent(id);
  }

  findAction(id: string): Dict | undefined {
    const hasId = (action: Dict): boolean => [...action.values()].some((body) => valueAt(body, 'id') === id);
    return this.#dependencies('action').find(hasId) ?? this.parent?.findAction(id);
  }

  findResource(role: Resource['role'], id: string): Resource | undefined {
    const declared = this.#dependencies(role).flatMap((dependency) => [...dependency]);
    const [kind, body] = declared.find(([, candidate]) => valueAt(candidate, 'id') === id) ?? [];
    if (kind === undefined) return this.parent?.findResource(role, id);
    const { environment } = this;
    const scope = {
      environment,
      context: EMPTY_DICT,
      state: (key: string) => this.get(key),
      translate: () => undefined,
    };
    return { role, kind, id, config: resolve(valueAt(body, 'config') ?? null, scope) };
  }

  #dependencies(kind: string): Dict[] {
    const dependencies = asList(this.definition.get('dependencies'));
    return dependencies.map((dependency) => valueAt(dependency, kind)).filter(isDict);
  }
}
