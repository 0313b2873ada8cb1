export { deleteRecursive, type DeleteRecursiveOptions } from './delete';
export { glob } from './glob';
export { pruneEmptyParents, type PruneOptions } from './prune';
export { update } from './update';
export { waitForDeletion, waitForNode } from './wait';
export { walk, type WalkEntry, type WalkOptions } from './walk';
export { ensurePath, upsert } from './write';
