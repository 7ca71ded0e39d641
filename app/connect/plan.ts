export interface PlannedFile {
  /** From the app's folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
  /** Other names for the same route. If the user has one of them, this file is not written. */
  readonly alternatives?: readonly string[];
  /** What the user has to do if a file of theirs is in the way. */
  readonly ifKept?: string;
}

/** What `tendril connect` writes into a project, and what it tells the user. */
export interface Plan {
  /** Such as “Next.js (app router)”. */
  readonly recognised: readonly string[];
  readonly files: readonly PlannedFile[];
  readonly steps: readonly string[];
  /** The flags for `tendril open`, one entry for each preview. */
  readonly openings: readonly Opening[];
}

export interface Opening {
  readonly flags: readonly string[];
  readonly isVideo?: boolean;
}

export function mergePlans(plans: readonly Partial<Plan>[]): Plan {
  const files = new Map(plans.flatMap((plan) => plan.files ?? []).map((file) => [file.path, file]));
  return {
    recognised: [...new Set(plans.flatMap((plan) => plan.recognised ?? []))],
    files: [...files.values()],
    steps: [...new Set(plans.flatMap((plan) => plan.steps ?? []))],
    openings: plans.flatMap((plan) => plan.openings ?? []),
  };
}
