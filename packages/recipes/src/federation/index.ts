export type { Cell, Cells, FederationOptions } from './cells';
export { type CellPath, Federation } from './federation';
export type { FederatedGlobOptions, FederatedMatches } from './federation';
