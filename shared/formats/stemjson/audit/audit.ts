import { entriesOf, type JsonNode, type JsonPath, nodeAt, startsWithPath, stringAt } from '../../../document/json-tree';
import { plainValue } from '../../../document/plain-json';
import type { Project } from '../../../package/project';
import { hostOf } from '../../../protocol/resources';
import type { AuditEntry } from '../../interface/audit';
import { rangeOf } from '../../diagnostics/node-diagnostic';
import { pluralize } from '../../diagnostics/report';
import { maskSecret } from '../../kit/secrets';
import { DEPENDENCY_KINDS } from '../catalog/actions';
import { actionsOf, contextPath, dependenciesOf, type Dependency, literalAt, textsOf } from '../structure/parts';
import { componentsOf } from '../structure/screens';
import { typeOf } from '../structure/slots';
import { secretIn } from './secrets';

type Capability = Omit<AuditEntry, 'file' | 'start' | 'end'> & { readonly path: JsonPath };

const COMPUTED_ADDRESS = 'An address computed at run time';

const PURPOSES = new Map([
  ['local', 'Documents kept on the device'],
  ['secured', 'Secrets kept in the keychain'],
  ['photos', 'The photo library'],
  ['firebase', 'A realtime database that the app supplies'],
  ['ai', 'A language model that the app supplies'],
  ['audio', 'Sounds and haptics'],
  ['push', 'Local notifications'],
  ['location', 'The device’s location'],
]);

export function audit(project: Project): AuditEntry[] {
  const entries = componentsOf(project).flatMap(({ file, document, node, path: base }) =>
    capabilitiesOf(node).map(({ path, ...capability }) => ({
      ...capability,
      file,
      ...rangeOf(document, [...base, ...path]),
    })),
  );
  entries.sort((a, b) => a.file.localeCompare(b.file) || a.start - b.start);
  const media = entries.filter(({ kind }) => kind === 'media');
  // Media is listed once per host, since one entry per picture would flood the report.
  const hosts = media.filter((entry, index) => media.findIndex(({ subject }) => subject === entry.subject) === index);
  const uses = (first: AuditEntry): string =>
    pluralize(media.filter(({ subject }) => subject === first.subject).length, 'use');
  return [
    ...entries.filter(({ kind }) => kind !== 'media'),
    ...hosts.map((first) => ({ ...first, detail: uses(first) })),
  ];
}

function capabilitiesOf(component: JsonNode): Capability[] {
  const declared = [
    ...dependenciesOf(component).flatMap(dependencyCapabilities),
    ...actionCapabilities(component),
    ...webCapabilities(component),
  ];
  const texts = textsOf(component);

  const media = texts
    .filter(({ path }) => !declared.some((known) => startsWithPath(path, known.path) && known.kind !== 'timer'))
    .flatMap(({ value, path }) =>
      (value.match(/(?<=^|')https?:\/\/[^\s']+/g) ?? []).map((url) => ({ host: hostOf(url), path })),
    )
    .flatMap(({ host, path }): Capability[] =>
      host ? [{ kind: 'media', subject: host, detail: '', host, path }] : [],
    );
  const secrets = texts.flatMap((text): Capability[] => {
    const secret = secretIn(text, component);
    const detail = `In “${text.path.at(-1)}”. Anyone who has the module can read it.`;
    return secret === undefined ? [] : [{ kind: 'secret', subject: maskSecret(secret), detail, path: text.path }];
  });
  return [...declared, ...media, ...computedMedia(component), ...secrets];
}

/** The URL without its credentials and query, which may contain secrets. */
function describeAddress(node: JsonNode, path: JsonPath): Pick<Capability, 'subject' | 'host'> {
  const url = literalAt(node, path);
  return url === undefined
    ? { subject: COMPUTED_ADDRESS }
    : { subject: url.replace(/(?<=\/\/)[^/@]*@|\?.*/g, ''), host: hostOf(url) };
}

function dependencyCapabilities({ role, kind, id = '', node, path }: Dependency): Capability[] {
  if (role === 'component' || role === 'action') return [];
  if (kind === 'remote') {
    const steps = entriesOf(nodeAt(node, ['config', 'interceptor', 'adapter', 'operations']), 'array');
    const sent = steps.flatMap((step) => stringAt(step.node, ['key']) ?? []);
    const detail = `Repository “${id}”${sent.length > 0 ? `, which sends the stored ${sent.join(', ')}` : ''}`;
    return [
      {
        kind: 'endpoint',
        ...describeAddress(node, ['config', 'endPoint']),
        detail,
        path: [...path, 'config', 'endPoint'],
      },
    ];
  }
  const needsMock = DEPENDENCY_KINDS[role]?.get(kind)?.isBuiltIn ? undefined : id;
  const detail = PURPOSES.get(kind) ?? `A ${role} that the app supplies`;
  return [
    {
      kind: role === 'service' || kind === 'ai' ? 'service' : 'storage',
      subject: `${id} (${kind})`,
      detail,
      needsMock,
      path,
    },
  ];
}

function actionCapabilities(component: JsonNode): Capability[] {
  return actionsOf(component).flatMap(({ id = '', node, path }): Capability[] => {
    const delay = nodeAt(node, ['input', 'delay']);
    if (path.at(-1) === 'interval' && delay) {
      return [{ kind: 'timer', subject: id, detail: `Every ${JSON.stringify(plainValue(delay))} seconds`, path }];
    }
    if (path.at(-1) !== 'navigate' || literalAt(node, ['input', 'operation']) !== 'open') return [];
    // The system opens the link, so the module itself contacts no host.
    return [
      {
        kind: 'link',
        subject: describeAddress(node, ['input', 'url']).subject,
        detail: `Action “${id}”`,
        path: [...path, 'input', 'url'],
      },
    ];
  });
}

function webCapabilities(component: JsonNode): Capability[] {
  const path = typeOf(component) === 'web' ? contextPath(component, 'source') : undefined;
  const scripts = nodeAt(component, ['style', 'web', 'javaScript']);
  const detail = scripts && plainValue(scripts) === false ? 'With scripts off' : 'Runs the page’s scripts';
  return path ? [{ kind: 'web', ...describeAddress(component, path), detail, path }] : [];
}

function computedMedia(component: JsonNode): Capability[] {
  const path = ['image', 'media', 'video', 'pdf'].includes(typeOf(component))
    ? contextPath(component, 'source')
    : undefined;
  const isComputed = path && literalAt(component, path) === undefined && !stringAt(component, path)?.includes('sf://');
  return isComputed ? [{ kind: 'media', subject: COMPUTED_ADDRESS, detail: '', path }] : [];
}
