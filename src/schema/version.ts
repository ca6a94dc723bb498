/** Of everything that is stored or exported, snapshots included. docs/versions.md says how to add one. */
export const FORMAT_VERSION = 3;
