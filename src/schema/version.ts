/** The last version of the save format that changed a run's snapshot. The format's own is `versionAfter(STEPS)`. */
export const SNAPSHOT_VERSION = 3;
