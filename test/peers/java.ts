import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { delimiter } from 'node:path';
import { promisify } from 'node:util';
import { cached } from '../../packages/testing/src/server/debian';
import { debianJars, ZOOKEEPER_JARS } from '../../packages/testing/src/server/jars';
import { findJava, QUICK_JVM } from '../../packages/testing/src/server/jvm';

const CURATOR_JARS = {
  ...ZOOKEEPER_JARS,
  'libcurator-client-java': ['curator-client'],
  'libcurator-framework-java': ['curator-framework'],
  'libcurator-recipes-java': ['curator-recipes'],
  'libcurator-discovery-java': ['curator-x-discovery'],
  'libguava-java': ['guava'],
  'libjackson2-core-java': ['jackson-core'],
  'libjackson2-databind-java': ['jackson-databind'],
  'libjackson2-annotations-java': ['jackson-annotations'],
};

/** The class path of Debian's Curator, with ZooKeeper's client and Jackson. Fetched on first use. */
export async function curatorClassPath(): Promise<string> {
  const advice = 'install libcurator-recipes-java and libcurator-discovery-java';
  return (await debianJars('Curator', CURATOR_JARS, advice)).join(delimiter);
}

/**
 * Compiles Java source files against Curator, unless the cache has them already. Gives the class
 * path to run them with, Curator included. Rejects with javac's output, or with what to install.
 *
 * @example
 * const classPath = await compileJava([join(__dirname, 'Worker.java')]);
 * const jvm = new TetheredProcess([findJava(), ...QUICK_JVM, '-cp', classPath, 'Worker']);
 */
export async function compileJava(files: readonly string[]): Promise<string> {
  const javac = findJava('javac');
  const libraries = await curatorClassPath();
  const sources = await Promise.all(files.map((file) => readFile(file, 'utf8')));
  const classes = await cached('classes', [libraries, ...sources].join('\0'), async (folder) => {
    const quick = QUICK_JVM.map((flag) => `-J${flag}`);
    const flags = ['--release', '11', '-encoding', 'UTF-8', '-proc:none', '-nowarn'];
    await promisify(execFile)(javac, [
      ...quick,
      ...flags,
      '-cp',
      libraries,
      '-d',
      folder,
      ...files,
    ]);
  });
  return `${classes}${delimiter}${libraries}`;
}
