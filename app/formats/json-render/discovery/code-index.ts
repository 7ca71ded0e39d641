import { lazy } from '#shared/util/memoize';
import type { CodeSources } from '#shared/protocol/setup';
import type { CodeIndex } from '../../node-format';
import { type Candidate, findCandidates } from './find-candidates';
import { findStyles } from './find-styles';
import { type ExportReference, SourceTree } from './source-tree';

/** Code in another package is offered only if it names this share of the spec's components. */
const MIN_SHARE_ELSEWHERE = 0.5;

/** Finds a repository's catalogs, registries and style sheets by reading its source. None of it is run. */
export function indexCode(root: string, files: readonly string[]): CodeIndex {
  const tree = new SourceTree(root, files);
  const candidates = lazy(() => findCandidates(tree));
  return {
    async sourcesFor(specFile, types) {
      const ranked = (await candidates()).map((candidate) => ({
        candidate,
        isInPackage: tree.packageOf(candidate.file) === tree.packageOf(specFile),
        share: shareNamed(candidate, types),
        sharedFolders: sharedFolderCount(candidate.file, specFile),
      }));
      const [best] = ranked
        .filter(({ isInPackage, share }) => isInPackage || share >= MIN_SHARE_ELSEWHERE)
        .sort(
          (first, second) =>
            Number(second.isInPackage) - Number(first.isInPackage) ||
            second.share - first.share ||
            Number('registry' in second.candidate.parts) - Number('registry' in first.candidate.parts) ||
            second.sharedFolders - first.sharedFolders,
        );
      return best && sourcesOf(tree, best.candidate, specFile);
    },
  };
}

function shareNamed({ text }: Candidate, types: readonly string[]): number {
  const names = new Set(text.match(/\b[A-Z]\w*/g));
  const hasStandardSet = /\.\.\.\s*(shadcn|standard)Component|:\s*(shadcn|standard)Component/.test(text);
  // The standard components are not spelled out there, so any name may be one of them.
  const named = types.map((type): number => (names.has(type) ? 1 : Number(hasStandardSet) * MIN_SHARE_ELSEWHERE));
  return named.reduce((sum, weight) => sum + weight, 0) / Math.max(1, types.length);
}

function sharedFolderCount(first: string, second: string): number {
  const [mine, theirs] = [first.split('/'), second.split('/')];
  return mine.findIndex((name, index) => name !== theirs[index] || index === mine.length - 1);
}

async function sourcesOf(tree: SourceTree, { parts, file }: Candidate, specFile: string): Promise<CodeSources> {
  const modules = await Promise.all(
    Object.entries(parts).flatMap(([part, reference]) => (reference ? settingFor(tree, part, reference) : [])),
  );
  const ofSpec = await findStyles(tree, tree.packageOf(specFile));
  const styles = ofSpec.length > 0 ? ofSpec : await findStyles(tree, tree.packageOf(file));
  return { ...Object.fromEntries(modules), ...(styles.length > 0 && { styles }) };
}

/** A variable that is not exported is used only if the setting names it. */
async function settingFor(tree: SourceTree, part: string, { file, name }: ExportReference): Promise<[string, string]> {
  const isImplied = name === part && (await tree.module(file))?.exportedNames.has(name);
  return [part, isImplied ? file : `${file}#${name}`];
}
