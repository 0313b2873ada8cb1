export { TetheredProcess, QUICK_JVM, findJava } from '../../packages/testing/src/server/jvm';
export { startCurator, type Curator, type CuratorOptions, type CuratorSession } from './curator';
export type * from './curator-recipes';
export { compileJava, curatorClassPath } from './java';
export { startKazoo, type Kazoo, type KazooLock } from './kazoo';
